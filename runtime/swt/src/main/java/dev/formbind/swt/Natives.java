package dev.formbind.swt;

/**
 * Lets this module read whichever platform's SWT the application has brought. Every way into the
 * module calls it first, which is why no exported class extends one of SWT's.
 */
final class Natives {
  private Natives() {}

  static void read() {
    try {
      Class<?> swt = Class.forName("org.eclipse.swt.SWT", false, Natives.class.getClassLoader());
      Natives.class.getModule().addReads(swt.getModule());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "SWT is missing. Add the one for your platform, such as"
              + " org.eclipse.platform:org.eclipse.swt.gtk.linux.x86_64.",
          e);
    }
  }
}
