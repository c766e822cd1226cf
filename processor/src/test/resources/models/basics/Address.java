package basics;

import dev.formbind.annotation.*;

public record Address(long id, @BindText(required = true) String city, @BindInt int floor) {}
