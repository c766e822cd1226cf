package lib;

import dev.formbind.annotation.*;

@FormModel(name = "Spot")
public class Position {
  @BindDecimal private double north;
  @BindDecimal private double east;

  public double getNorth() { return north; }
  public void setNorth(double north) { this.north = north; }
  public double getEast() { return east; }
  public void setEast(double east) { this.east = east; }
}
