package app;

import static org.assertj.core.api.Assertions.*;

import dev.formbind.*;
import java.util.*;
import lib.*;

class ShopScenarios {
  public static void inheritedFieldsKeepTheOrderOfTheirSource() {
    assertThat(ShopBinder.schema().fields())
        .extracting(Field::name)
        .containsExactly("zulu", "mike", "alpha", "yankee", "bravo", "place.zip", "place.city", "place.position.north", "place.position.east", "tags");
  }

  public static void recordsAndRowsFromTheJarAreEditedThroughItsBinders() {
    Shop shop = new Shop();
    shop.place = new Place(7, "8010", "Graz", null);
    Form<Shop> form = ShopBinder.form();
    form.load(shop);
    form.set(ShopBinder.PLACE_CITY, "Linz");
    form.set(ShopBinder.MIKE, List.of("b"));
    form.rows(ShopBinder.TAGS).add(0).set(TagBinder.WORD, "new");
    form.commit().orElseThrow();
    assertThat(ShopBinder.PLACE.schema()).isSameAs(PlaceBinder.schema());
    assertThat(shop.place).isEqualTo(new Place(7, "8010", "Linz", null));
    assertThat(shop.getMike()).containsExactly("b");
    assertThat(shop.tags).extracting(Tag::word).containsExactly("new");
  }
}
