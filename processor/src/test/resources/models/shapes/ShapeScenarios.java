package shapes;

import static org.assertj.core.api.Assertions.*;

import dev.formbind.*;
import java.time.*;
import java.util.*;
import shapes.Immutables.*;

class ShapeScenarios {
  private static <M> Form<M> loaded(Schema<M> schema, M model) {
    Form<M> form = schema.form(Locale.US);
    form.load(model);
    return form;
  }

  /** Types into fields, given as name and text in turn, and commits. A null model is made. */
  private static <M> M edit(Schema<M> schema, M model, String... texts) {
    Form<M> form = model == null ? schema.form(Locale.US) : loaded(schema, model);
    for (int i = 0; i < texts.length; i += 2) {
      form.setText(schema.field(texts[i]).orElseThrow(), texts[i + 1]);
    }
    return form.commit().orElseThrow(() -> new AssertionError(form.problems()));
  }

  public static void beanFluentAndIsAccessorsAreFound() {
    Accessors.Bean bean = edit(Accessors_BeanBinder.schema(), null, "name", "Ada", "active", "yes", "isAdmin", "yes", "xCoord", "4", "size", "5", "url", "u");
    assertThat(List.<Object>of(bean.getName(), bean.isActive(), bean.isAdmin(), bean.getxCoord(), bean.size(), bean.getURL())).containsExactly("Ada", true, true, 4, 5L, "u");
    assertThat(loaded(Accessors_BeanBinder.schema(), bean).get(Accessors_BeanBinder.X_COORD)).isEqualTo(4);
  }

  public static void whatOnlyLooksLikeAFactoryOrBuilderIsPassedOver() {
    assertThat(edit(Decoys_FactoriesBinder.schema(), Decoys.Factories.of(1), "size", "5").size).isEqualTo(5);
    assertThat(edit(Decoys_BuildersBinder.schema(), new Decoys.Builders("old"), "name", "new").name).isEqualTo("new");
  }

  public static void theWayToRebuildThatKeepsMostIsTaken() {
    Decoys.Rivals edited = edit(Decoys_RivalsBinder.schema(), new Decoys.Rivals("old", 7, "mine"), "name", "new");
    assertThat(List.<Object>of(edited.name, edited.id, edited.tag)).containsExactly("new", 7L, "mine");
    assertThat(edit(Decoys_CopyOrNewBinder.schema(), null, "name", "new").name).isEqualTo("new");
  }

  public static void aListIsReplacedInAValueButEditedInPlaceInABean() {
    assertThat(edit(Decoys_ValueWithAListBinder.schema(), new Decoys.ValueWithAList(List.of()), "days", "Monday").days).containsExactly(DayOfWeek.MONDAY);
    Decoys.BeanWithAList bean = new Decoys.BeanWithAList(List.of());
    assertThat(edit(Decoys_BeanWithAListBinder.schema(), bean, "days", "Monday")).isSameAs(bean);
    assertThat(bean.days).containsExactly(DayOfWeek.MONDAY);
  }

  public static void aFluentSetterThatReturnsACopyFailsTheCommit() {
    Form<Accessors.Copying> form = loaded(Accessors_CopyingBinder.schema(), new Accessors.Copying());
    form.set(Accessors_CopyingBinder.NAME, "new");
    assertThat(form.commit()).isEmpty();
    assertThat(form.problems().get(0).message()).contains("Make the field final");
    assertThat(form.text(Accessors_CopyingBinder.NAME)).isEqualTo("new");
  }

  public static void aSetterIsPreferredToAnAccessibleFieldAndMayVeto() {
    Accessors.Observed model = new Accessors.Observed();
    Form<Accessors.Observed> form = loaded(Accessors_ObservedBinder.schema(), model);
    form.set(Accessors_ObservedBinder.COUNT, 13);
    form.set(Accessors_ObservedBinder.NAME, "Ada");
    assertThat(form.commit()).isEmpty();
    assertThat(form.problems().get(0).message()).contains("Unlucky");
    assertThat(model.count).isZero();
    assertThat(model.name).isEmpty();
  }

  public static void aLiveFormFollowsPropertyChangesUntilItIsClosed() throws Exception {
    Accessors.Observed model = new Accessors.Observed();
    Form<Accessors.Observed> form = loaded(Accessors_ObservedBinder.schema(), model);
    form.setLive(true);
    model.setCount(5);
    assertThat(form.text(Accessors_ObservedBinder.COUNT)).isEqualTo("5");
    form.close();
    assertThat(model.changes.getPropertyChangeListeners()).isEmpty();
  }

  public static void optionalsAreUnwrappedAndWrapped() {
    Accessors.Optionals model = edit(Accessors_OptionalsBinder.schema(), new Accessors.Optionals(), "nick", "Al", "floor", "2", "born", "2001-02-03");
    assertThat(model.getNick()).contains("Al");
    assertThat(model.floor).contains(2);
    assertThat(model.getBorn()).contains(LocalDate.of(2001, 2, 3));
    edit(Accessors_OptionalsBinder.schema(), model, "nick", "", "floor", "");
    assertThat(model.getNick()).isEmpty();
    assertThat(model.floor).isEmpty();
  }

  public static void readOnlyAndComputedPropertiesAreShownButNotEdited() {
    Form<Accessors.ReadOnly> form = loaded(Accessors_ReadOnlyBinder.schema(), new Accessors.ReadOnly());
    assertThat(form.text(Accessors_ReadOnlyBinder.ID)).isEqualTo("7");
    assertThat(form.text(Accessors_ReadOnlyBinder.LENGTH)).isEqualTo("3");
    assertThat(form.schema().fields()).extracting(field -> form.field(field).isReadOnly()).containsExactly(true, false, true);
  }

  public static void anInterfaceIsAModelAndPassesItsAnnotationsOn() {
    Accessors.Implementation model = new Accessors.Implementation();
    assertThat(Accessors_ImplementationValidator.validate(model)).hasSize(1);
    assertThat(edit(Accessors_NamedBinder.schema(), model, "name", "Ada").getName()).isEqualTo("Ada");
  }

  public static void genericAndInnerClassesAreModels() {
    Accessors.Tagged<Integer> tagged = new Accessors.Tagged<>();
    edit(Accessors_TaggedBinder.schema(), tagged, "name", "Ada");
    assertThat(tagged.name).isEqualTo("Ada");
    assertThat(edit(Accessors_InnerBinder.schema(), new Accessors().new Inner(), "name", "Bo").name).isEqualTo("Bo");
    assertThat(edit(Immutables_PairBinder.schema(), new Pair<>("a", 5), "name", "b")).isEqualTo(new Pair<>("b", 5));
  }

  public static void inheritedMembersComeFirstWithTheirTypeArgumentsFilledIn() {
    assertThat(Heirs_DerivedBinder.schema().fields()).extracting(Field::name).containsExactly("key", "note", "zone", "extra");
    Field<Heirs.Derived, Long> key = Heirs_DerivedBinder.KEY;
    assertThat(edit(Heirs_DerivedBinder.schema(), null, key.name(), "5000000000", "note", "n").getKey()).isEqualTo(5_000_000_000L);
  }

  public static void aSubclassMayAnnotateAPropertyAgain() {
    assertThat(Heirs_DerivedValidator.validate(new Heirs.Derived())).extracting(Problem::message).containsExactly("Note is required.");
  }

  public static void aSubclassWithOnlyFormModelInheritsFieldsAndRules() {
    Heirs.Bare bare = new Heirs.Bare();
    bare.zone = "South";
    assertThat(Heirs_BareValidator.validate(bare)).extracting(Problem::message).containsExactly("Remark is needed in the south.");
    assertThat(edit(Heirs_ConcreteBinder.schema(), new Heirs.Concrete("a"), "name", "b").name).isEqualTo("b");
  }

  public static void aRecordKeepsItsUnboundComponents() {
    Range old = new Range(UUID.randomUUID(), List.of("made"), 1, (short) 2, Optional.of("n"));
    assertThat(edit(Immutables_RangeBinder.schema(), old, "high", "9", "note", "")).isEqualTo(new Range(old.id(), old.log(), 1, (short) 9, Optional.empty()));
    assertThat(edit(Immutables_RangeBinder.schema(), null, "low", "4", "high", "4")).isEqualTo(new Range(4));
  }

  public static void aRecordsConstructorMayRefuse() {
    Form<Range> form = loaded(Immutables_RangeBinder.schema(), new Range(1));
    form.set(Immutables_RangeBinder.LOW, 5);
    assertThat(form.commit()).isEmpty();
    assertThat(form.problems().get(0).message()).contains("wrong way round");
  }

  public static void aConstructorOrFactoryRebuildsAndSettersCarryTheRest() {
    Constructed old = new Constructed("a", 7, Set.of());
    old.setVisits(3);
    Constructed next = edit(Immutables_ConstructedBinder.schema(), old, "days", "Friday");
    assertThat(List.<Object>of(next.id(), next.getName(), next.getDays(), next.getVisits())).containsExactly(7L, "a", Set.of(DayOfWeek.FRIDAY), 3);
    assertThat(old.getDays()).isEmpty();
    assertThat(edit(Immutables_MadeBinder.schema(), Made.of(1), "size", "2").size).isEqualTo(2);
  }

  public static void aCollectionThatTheConstructorDoesNotTakeIsRefilled() {
    Listed old = new Listed("a");
    old.days.add(DayOfWeek.MONDAY);
    assertThat(edit(Immutables_ListedBinder.schema(), old, "name", "b").days).containsExactly(DayOfWeek.MONDAY);
    assertThat(edit(Immutables_ListedBinder.schema(), old, "name", "b", "days", "Friday").days).containsExactly(DayOfWeek.FRIDAY);
    assertThat(old.days).containsExactly(DayOfWeek.MONDAY);
  }

  public static void aBuilderCarriesUnboundStateOrLeavesItsDefaults() {
    Built.Builder builder = new Built.Builder();
    builder.setOwner("me");
    Built next = edit(Immutables_BuiltBinder.schema(), builder.build(), "name", "b");
    assertThat(next.name + next.owner).isEqualTo("bme");
    assertThat(edit(Immutables_BuiltBinder.schema(), null, "name", "b").owner).isEqualTo("nobody");
  }

  public static void toBuilderCarriesStateThatCannotBeRead() {
    assertThat(edit(Immutables_CopiedBinder.schema(), new Copied.Builder("a", 7).build(), "name", "b")).hasToString("b7");
    assertThat(edit(Immutables_CopiedBinder.schema(), null, "name", "b")).hasToString("b-1");
    assertThat(edit(Immutables_AbstractBinder.schema(), Abstract.of("a"), "name", "b").name()).isEqualTo("b");
  }

  public static void anEntityKeepsItsIdentityItsCollectionAndItsUnboundState() {
    Order order = new Order(7);
    List<Order.Line> lines = order.getLines();
    Order.Line first = new Order.Line();
    lines.add(first);
    Form<Order> form = loaded(OrderBinder.schema(), order);
    Rows<Order.Line> rows = form.rows(OrderBinder.LINES);
    rows.row(0).set(Order_LineBinder.QUANTITY, 2);
    rows.add(1).set(Order_LineBinder.QUANTITY, 3);
    form.set(OrderBinder.DELIVERY_EXPRESS, true);
    form.set(OrderBinder.DELIVERY_ADDRESS_CITY, "Graz");
    form.set(OrderBinder.DELIVERY_ADDRESS_FLOOR, 1);

    assertThat(form.commit()).containsSame(order);
    assertThat(order.getId()).isEqualTo(7);
    assertThat(order.getVersion()).isEqualTo(3);
    assertThat(order.getLines()).isSameAs(lines).startsWith(first).extracting(line -> line.quantity).containsExactly(2, 3);
    assertThat(order.getDelivery().express).isTrue();
    assertThat(order.getDelivery().address.city()).isEqualTo("Graz");
  }

  public static void rulesReadNestedFieldsAndLists() {
    Order order = new Order(7);
    order.setReference("Graz");
    order.getDelivery().address = new basics.Address(0, "Graz", 1);
    order.getLines().addAll(List.of(new Order.Line(), new Order.Line(), new Order.Line()));
    assertThat(OrderValidator.validate(order)).extracting(problem -> problem.path() + " " + problem.code()).containsExactly("delivery.address.city distinct", "lines few");
  }

  public static void aGenericImmutableModelKeepsItsUnboundState() {
    Traps.Ranked<?> ranked = edit(Traps_RankedBinder.schema(), new Traps.Ranked<>("a", 1, List.of(2), new Integer[] {3}), "name", "b");
    assertThat(List.of(ranked.name(), ranked.rank(), ranked.others(), ranked.more()[0])).hasToString("[b, 1, [2], 3]");
    Traps.Tagged<Integer> old = new Traps.Tagged<>("a", 1);
    old.spare = 2;
    Traps.Tagged<?> tagged = edit(Traps_TaggedBinder.schema(), old, "name", "b");
    assertThat(List.of(tagged.name, tagged.tag, tagged.spare)).hasToString("[b, 1, 2]");
  }

  public static void aRecordIsRebuiltByItsCanonicalConstructor() {
    assertThat(edit(Traps_SwappedBinder.schema(), new Traps.Swapped("a", 1), "age", "2")).isEqualTo(new Traps.Swapped("a", 2));
  }

  public static void anInstanceOfASubclassIsNotRebuiltAsItsParent() {
    Form<Traps.Plain> form = loaded(Traps_PlainBinder.schema(), new Traps.Numbered("a", 7));
    form.set(Traps_PlainBinder.NAME, "b");
    assertThat(form.commit()).isEmpty();
    assertThat(form.problems()).hasSize(1);
  }

  public static void anInnerClassOfAGenericOneIsEdited() {
    Traps<?>.Inner inner = new Traps<String>().new Inner();
    assertThat(edit(Traps_InnerBinder.schema(), inner, "name", "b").name).isEqualTo("b");
  }

  public static void overloadedRulesEachRun() {
    assertThat(Traps_OverloadedValidator.validate(new Traps.Overloaded())).extracting(Problem::message).containsExactly("name", "age");
  }

  public static void anOverloadThatTheCallCannotLandInIsNoObstacle() {
    assertThat(Traps_UnrivalledHeirValidator.validate(new Traps.UnrivalledHeir())).hasToString("[wide, exact]");
  }

  public static void anAbstractModelLeavesWritingToItsSubclass() {
    assertThat(edit(Heirs_KeyedBinder.schema(), new Heirs.Keyed("a"), "name", "b").name).isEqualTo("b");
    assertThat(Heirs_KeyedBinder.NAME.label().in(Locale.US)).isEqualTo("User name");
  }

  public static void aGetterWithNoFieldIsNamedAsABeanPropertyIs() {
    assertThat(Accessors_SpeltBinder.schema().fields()).hasToString("[URL, x, get, getaway, issue, open, plain, letter]");
    assertThat(((dev.formbind.type.NumberType<?>) Accessors_SpeltBinder.LETTER.type()).max()).hasToString("122");
  }

  public static void aModelThatCannotDropAListenerIsStillEdited() {
    assertThat(edit(Accessors_DeafBinder.schema(), null, "name", "a").name).isEqualTo("a");
  }

  public static void aWideModelHasEveryField() {
    assertThat(edit(Accessors_WideBinder.schema(), new Accessors.Wide(), "f100", "7").f100).isEqualTo(7);
  }

  public static void aNewRecordHasNothingInItsUnboundComponents() {
    assertThat(edit(Immutables_BlankBinder.schema(), null, "name", "a")).isEqualTo(new Blank("a", false, false, 0, Set.of(), Map.of(), Optional.empty(), null));
  }

  public static void aRuleOfAHiddenParentIsCalledThroughTheModel() {
    assertThat(Heirs_GuardedValidator.validate(new Heirs.Guarded())).hasToString("[Never.]");
  }

  public static void aBinderIsPublicOnlyIfItsModelCanBeNamedEverywhere() {
    assertThat(Order_LineBinder.class).isPublic();
    assertThat(Accessors_DeafBinder.class).isPackagePrivate();
    assertThat(Accessors_BeanValidator.class).isPackagePrivate();
  }

  public static void aRecordsOwnAccessorMayAddAnAnnotation() {
    assertThat(Immutables_AccessedBinder.NAME.section().in(Locale.US)).isEqualTo("Names");
  }

  public static void aSubclassMayReplaceACondition() {
    assertThat(loaded(Heirs_GatedBinder.schema(), new Heirs.Gated()).field(Heirs_GatedBinder.NOTE).isEnabled()).isTrue();
    assertThat(loaded(Heirs_StricterBinder.schema(), new Heirs.Stricter()).field(Heirs_StricterBinder.NOTE).isEnabled()).isFalse();
  }
}
