package example;

import dev.formbind.annotation.BindText;
import org.hibernate.validator.constraints.URL;

public record Bookmark(@BindText(required = true) @URL String address) {}
