package lib;

import dev.formbind.annotation.*;

public record Place(long id, @BindText(required = true) String zip, @BindText String city, @BindNested Position position) {}
