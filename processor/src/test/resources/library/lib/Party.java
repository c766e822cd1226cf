package lib;

import dev.formbind.annotation.*;
import java.util.*;

public class Party {
  @BindText private @NotBlank String zulu;
  @Bind(options = {"a", "b"}) protected List<@NotBlank String> mike;
  @BindInt(min = -3, max = 4) public int alpha;
  private String yankee;
  private String bravo;

  public String getZulu() { return zulu; }
  public void setZulu(String zulu) { this.zulu = zulu; }
  public List<@NotBlank String> getMike() { return mike; }
  public void setMike(List<@NotBlank String> mike) { this.mike = mike; }
  @BindText public String getYankee() { return yankee; }
  public void setYankee(String yankee) { this.yankee = yankee; }
  @BindText(filter = Filter.ALPHA) public String getBravo() { return bravo; }
  public void setBravo(String bravo) { this.bravo = bravo; }
}
