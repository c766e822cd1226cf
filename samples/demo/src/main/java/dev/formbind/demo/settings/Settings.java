package dev.formbind.demo.settings;

import static dev.formbind.annotation.Filter.ALPHANUMERIC;
import static dev.formbind.annotation.Filter.ASCII;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Check;
import dev.formbind.annotation.EnabledWhen;
import dev.formbind.annotation.Page;
import dev.formbind.annotation.Section;
import dev.formbind.annotation.VisibleWhen;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An editor's preferences. Each page is a tab, and some fields depend on others. */
public record Settings(
    @Page("General") @Section("Appearance") @Bind(required = true) Theme theme,
    @BindInt(min = 8, max = 48, unit = "pt") int fontSize,
    @BindDecimal(min = "1", max = "3", factor = "100", precision = 0, unit = "%") double lineHeight,
    @Section("Saving") @Bind(label = "Save automatically") boolean autosave,
    @BindInt(label = "Interval", min = 1, max = 60, unit = "minutes") @EnabledWhen("autosave")
        int autosaveMinutes,
    @Bind(directory = true, help = "Leave empty to keep no backups.") @Nullable Path backupFolder,
    @Page("Network") @Bind(required = true) Proxy proxy,
    @BindText(
            filter = {ALPHANUMERIC, ASCII},
            includeChars = ".-",
            required = true)
        @EnabledWhen("manualProxy")
        String host,
    @BindInt(min = 1, max = 65_535) @EnabledWhen("manualProxy") int port,
    @Bind(label = "The proxy asks for a password") @EnabledWhen("manualProxy") boolean signIn,
    @BindText(required = true, trim = true) @VisibleWhen("signsIn") String user,
    @BindText(required = true, secret = true) @VisibleWhen("signsIn") String password,
    @Page("Notifications") @Bind(label = "Tell me about") Set<Notice> notices,
    @Section("Quiet hours") @Bind(label = "Hold notifications at night") boolean quiet,
    @BindDate(label = "From", required = true) @EnabledWhen("quiet") LocalTime quietFrom,
    @BindDate(label = "Until", required = true) @EnabledWhen("quiet") LocalTime quietUntil) {

  /** The colours of the editor. */
  public enum Theme {
    SYSTEM,
    LIGHT,
    DARK
  }

  /** How to reach the network. */
  public enum Proxy {
    NONE,
    SYSTEM,
    MANUAL
  }

  /** What is worth an interruption. */
  public enum Notice {
    NEW_VERSIONS,
    FAILED_BACKUPS,
    SHARED_FILES
  }

  /** The settings of a new installation. */
  public static Settings defaults() {
    return new Settings(
        Theme.SYSTEM,
        13,
        1.2,
        true,
        5,
        null,
        Proxy.SYSTEM,
        "",
        8080,
        false,
        "",
        "",
        Set.of(Notice.FAILED_BACKUPS),
        false,
        LocalTime.of(22, 0),
        LocalTime.of(7, 0));
  }

  static boolean manualProxy(@Nullable Proxy proxy) {
    return proxy == Proxy.MANUAL;
  }

  static boolean signsIn(@Nullable Proxy proxy, boolean signIn) {
    return manualProxy(proxy) && signIn;
  }

  @Check(on = "fontSize", message = "is hard to read below 10 pt", warning = true)
  static boolean legible(int fontSize) {
    return fontSize >= 10;
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return "Settings";
  }
}
