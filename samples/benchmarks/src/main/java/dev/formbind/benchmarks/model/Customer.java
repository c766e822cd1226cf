package dev.formbind.benchmarks.model;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

/** The bean that every contender edits. It starts out valid. Its integers are boxed for avaje. */
public class Customer {
  public static final String POSTCODE = "[0-9]{5}";

  @BindText
  @NotBlank
  @Size(max = 40)
  private String firstName = "Ada";

  @BindText
  @NotBlank
  @Size(max = 40)
  private String lastName = "Lovelace";

  @BindText @NotBlank @Email private String email = "ada@example.org";

  @BindText
  @Size(max = 80)
  private String street = "12 St James Square";

  @BindText
  @NotBlank
  @Size(max = 40)
  private String city = "London";

  @BindText
  @NotBlank
  @Pattern(regexp = Customer.POSTCODE)
  private String postcode = "10115";

  @BindInt
  @NotNull
  @Min(18)
  @Max(120)
  private Integer age = 36;

  @BindInt
  @NotNull
  @Min(0)
  @Max(20)
  private Integer children = 3;

  @BindInt
  @NotNull
  @Min(50)
  @Max(250)
  private Integer height = 165;

  @BindInt
  @NotNull
  @Min(0)
  @Max(999)
  private Integer score = 740;

  @BindDecimal(precision = 2, grouping = true)
  @NotNull
  @DecimalMin("0")
  private BigDecimal credit = BigDecimal.valueOf(123_456, 2);

  @Bind private boolean newsletter = true;

  public String getFirstName() {
    return firstName;
  }

  public void setFirstName(String firstName) {
    this.firstName = firstName;
  }

  public String getLastName() {
    return lastName;
  }

  public void setLastName(String lastName) {
    this.lastName = lastName;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public String getStreet() {
    return street;
  }

  public void setStreet(String street) {
    this.street = street;
  }

  public String getCity() {
    return city;
  }

  public void setCity(String city) {
    this.city = city;
  }

  public String getPostcode() {
    return postcode;
  }

  public void setPostcode(String postcode) {
    this.postcode = postcode;
  }

  public Integer getAge() {
    return age;
  }

  public void setAge(Integer age) {
    this.age = age;
  }

  public Integer getChildren() {
    return children;
  }

  public void setChildren(Integer children) {
    this.children = children;
  }

  public Integer getHeight() {
    return height;
  }

  public void setHeight(Integer height) {
    this.height = height;
  }

  public Integer getScore() {
    return score;
  }

  public void setScore(Integer score) {
    this.score = score;
  }

  public BigDecimal getCredit() {
    return credit;
  }

  public void setCredit(BigDecimal credit) {
    this.credit = credit;
  }

  public boolean isNewsletter() {
    return newsletter;
  }

  public void setNewsletter(boolean newsletter) {
    this.newsletter = newsletter;
  }
}
