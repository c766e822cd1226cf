package dev.formbind.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.formbind.FieldType;
import dev.formbind.Maps;
import dev.formbind.RowsType;
import dev.formbind.message.Severity;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.ChoicesType;
import dev.formbind.type.DateType;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import dev.formbind.type.PathType;
import dev.formbind.type.TextType;
import java.io.File;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EditorTest {
  static List<Arguments> types() {
    return List.of(
        arguments(TextType.string(), Editor.TEXT),
        arguments(TextType.string().withMask("(###) ###-####"), Editor.SHORT_TEXT),
        arguments(TextType.string().withMask("#### #### #### ####"), Editor.TEXT),
        arguments(TextType.string().withMaxLength(6), Editor.SHORT_TEXT),
        arguments(TextType.chars().withSecret(true).withMultiline(true), Editor.SECRET),
        arguments(TextType.string().withMultiline(true), Editor.TEXT_AREA),
        arguments(IntType.of(int.class).withRange(0, 1000), Editor.SPINNER),
        arguments(IntType.of(int.class).withRange(0, 1001), Editor.NUMBER),
        arguments(IntType.of(int.class).withMin(0), Editor.NUMBER),
        arguments(DecimalType.of(double.class).withRange("0", "1"), Editor.NUMBER),
        arguments(DateType.of(LocalTime.class), Editor.DATE),
        arguments(BooleanType.of(Boolean.class), Editor.CHECK_BOX),
        arguments(ChoiceType.of(DayOfWeek.class), Editor.COMBO_BOX),
        arguments(ChoicesType.setOf(ChoiceType.of(Severity.class)), Editor.CHECK_BOXES),
        arguments(ChoicesType.setOf(ChoiceType.of(DayOfWeek.class)), Editor.LIST),
        arguments(ChoicesType.listOf(ChoiceType.of(String.class)), Editor.LIST),
        arguments(PathType.of(File.class), Editor.PATH),
        arguments(RowsType.of(Maps.schema()), Editor.TABLE));
  }

  @ParameterizedTest
  @MethodSource("types")
  void eachTypeGetsItsControl(FieldType<?> type, Editor editor) {
    assertThat(Editor.of(type)).isEqualTo(editor);
  }

  @Test
  void longTextsTakeTheWidthAndListsTheHeight() {
    assertThat(Editor.values())
        .filteredOn(Editor::fillsHeight)
        .containsExactly(Editor.TEXT_AREA, Editor.LIST, Editor.TABLE);
    assertThat(Editor.values())
        .filteredOn(Editor::fillsWidth)
        .contains(Editor.TEXT, Editor.PATH)
        .doesNotContain(Editor.NUMBER, Editor.DATE);
  }

  @Test
  void aDateWithATimeIsWider() {
    assertThat(Editor.columns(DateType.of(LocalDateTime.class)))
        .isGreaterThan(Editor.columns(DateType.of(LocalDate.class)));
  }
}
