package shapes.other;

import dev.formbind.annotation.*;
import java.util.*;

public abstract class Base<K> {
  @BindInt(min = 1) protected K key;
  @BindText(label = "Remark") private String note;
  @Bind(optionsFrom = "zones") public String zone;

  public K getKey() { return key; }
  public void setKey(K key) { this.key = key; }
  public String getNote() { return note; }
  public void setNote(String note) { this.note = note; }

  public static List<String> zones() { return List.of("North", "South"); }

  @Check(on = "note", message = "is needed in the south")
  public static boolean explained(String note, String zone) {
    return !"South".equals(zone) || (note != null && !note.isEmpty());
  }
}
