package lib;

import dev.formbind.annotation.*;

public class Seat {
  @BindInt public int number;

  public Seat(int number) { this.number = number; }
}
