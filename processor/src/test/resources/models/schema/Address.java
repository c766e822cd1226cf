package schema;

import dev.formbind.annotation.*;

public record Address(@BindText String city) {}
