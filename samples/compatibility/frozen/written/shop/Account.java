package shop;

import dev.formbind.annotation.*;

/** Immutable, with a builder, and with a constraint that only a provider can judge. */
public final class Account {
  @BindText @org.hibernate.validator.constraints.Length(min = 2) private final String login;
  @BindInt(min = 0, max = 9) private final int level;
  @Bind private final boolean active;
  @Bind(options = {"Low", "High"}) private final int rank;
  private final long id;

  private Account(Builder from) {
    login = from.login;
    level = from.level;
    active = from.active;
    rank = from.rank;
    id = from.id;
  }

  public static Builder builder() { return new Builder(); }

  public String getLogin() { return login; }

  public int getLevel() { return level; }

  public boolean isActive() { return active; }

  public int getRank() { return rank; }

  public long getId() { return id; }

  public static final class Builder {
    private String login;
    private int level;
    private boolean active;
    private int rank;
    private long id;

    public Builder login(String value) { login = value; return this; }

    public Builder level(int value) { level = value; return this; }

    public Builder active(boolean value) { active = value; return this; }

    public Builder rank(int value) { rank = value; return this; }

    public Builder id(long value) { id = value; return this; }

    public Account build() { return new Account(this); }
  }
}
