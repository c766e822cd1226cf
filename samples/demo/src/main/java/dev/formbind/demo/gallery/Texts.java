package dev.formbind.demo.gallery;

import static dev.formbind.annotation.Filter.ALPHA;
import static dev.formbind.annotation.Filter.ALPHANUMERIC;
import static dev.formbind.annotation.Filter.ASCII;
import static dev.formbind.annotation.Filter.DIGITS;
import static dev.formbind.annotation.Filter.NUMERIC;
import static dev.formbind.annotation.Filter.SPACE;
import static dev.formbind.annotation.Filter.XDIGITS;

import dev.formbind.Form;
import dev.formbind.annotation.BindText;
import dev.formbind.type.TextType;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;

/** Every attribute of {@code @BindText}, on each kind of text control. */
@SuppressWarnings("ArrayRecordComponent") // To show a secret held in a char[].
record Texts(
    @BindText(
            filter = {ALPHA, SPACE},
            includeChars = "'-",
            required = true,
            trim = true,
            help = "Letters, spaces, apostrophes and hyphens.")
        String name,
    @BindText(
            filter = {ALPHANUMERIC, ASCII},
            excludes = "root",
            emptyAsNull = true,
            help = "ASCII letters and digits, but not “root”.")
        @Nullable String login,
    @BindText(filter = XDIGITS, maxLength = 6, help = "Up to six hexadecimal digits.")
        String colour,
    @BindText(filter = NUMERIC, help = "The characters of a number.") String reading,
    @BindText(label = "PIN", filter = DIGITS, secret = true, help = "Digits.") char[] pin,
    @BindText(
            filter = ALPHA,
            includes = {"oak", "elm"},
            help = "Oak or elm.")
        String wood,
    @BindText(mask = "(###) ###-####", help = "A mask.") String phone,
    @BindText(multiline = true, excludeChars = "<>", help = "No angle brackets.") String notes) {

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    Form<Texts> form = TextsBinder.form();
    JComboBox<String> woods = new JComboBox<>(new String[] {"oak", "elm"});
    woods.setEditable(true);
    exhibit
        .generate(form, new Texts("Ada", null, "", "", new char[0], "oak", "", ""))
        .replace(TextsBinder.WOOD, woods);
    exhibit.option(
        "Digits in the name",
        form.field(TextsBinder.NAME),
        type -> TextType.from(type).withFilter(ALPHANUMERIC, SPACE));
    exhibit.option(
        "Ash is a wood",
        form.field(TextsBinder.WOOD),
        type -> TextType.from(type).withIncludes("oak", "elm", "ash"));
    exhibit.option(
        "No login “admin”",
        form.field(TextsBinder.LOGIN),
        type -> TextType.from(type).withExcludes("root", "admin"));
    exhibit.option(
        "Spaces in the reading",
        form.field(TextsBinder.READING),
        type -> TextType.from(type).withIncludeChars(" "));
    exhibit.option(
        "No semicolons in the notes",
        form.field(TextsBinder.NOTES),
        type -> TextType.from(type).withExcludeChars("<>;"));
    return exhibit;
  }
}
