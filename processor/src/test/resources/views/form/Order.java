package form;

import dev.formbind.annotation.*;

public record Order(@BindText String name) {}
