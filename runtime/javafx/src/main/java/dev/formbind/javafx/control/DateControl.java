package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import dev.formbind.type.DateType;
import java.time.LocalDate;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import org.jspecify.annotations.Nullable;

/** A date picker that reads dates as its field does, and offers only days within the range. */
public final class DateControl extends PickerControl<LocalDate> {
  private final DatePicker picker;
  private final boolean ownCells;

  /** Adapts a date picker. */
  public DateControl(DatePicker picker) {
    super(picker, picker.getEditor(), picker.converterProperty());
    this.picker = picker;
    ownCells = picker.getDayCellFactory() != null;
  }

  @Override
  protected void install() {
    super.install();
    changes.keep(picker.dayCellFactoryProperty());
  }

  @Override
  public void configure(FieldState<LocalDate> field) {
    super.configure(field);
    if (!ownCells && field.type() instanceof DateType<LocalDate> type) {
      picker.setDayCellFactory(unused -> new Day(type.min(), type.max()));
    }
  }

  private static final class Day extends DateCell {
    private final @Nullable LocalDate first;
    private final @Nullable LocalDate last;

    Day(@Nullable LocalDate first, @Nullable LocalDate last) {
      this.first = first;
      this.last = last;
    }

    @Override
    public void updateItem(@Nullable LocalDate day, boolean empty) {
      super.updateItem(day, empty);
      setDisable(
          day != null
              && ((first != null && day.isBefore(first)) || (last != null && day.isAfter(last))));
    }
  }
}
