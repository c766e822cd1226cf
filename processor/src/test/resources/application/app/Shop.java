package app;

import dev.formbind.annotation.*;
import java.util.*;
import lib.*;

public class Shop extends Party {
  @BindNested Place place;
  @BindList List<Tag> tags;
}
