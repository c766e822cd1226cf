package dev.formbind.docs.swt;

import dev.formbind.Form;
import dev.formbind.swt.SwtBinding;
import dev.formbind.swt.SwtDialogs;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

final class SwtSnippets {
  private SwtSnippets() {}

  static SwtBinding<Member> bind(Text nameText, Spinner ageSpinner, Member member) {
    // snippet: swt-bind
    Form<Member> form = MemberBinder.form();
    SwtBinding<Member> binding =
        SwtBinding.of(form).bind(MemberBinder.NAME, nameText).bind(MemberBinder.AGE, ageSpinner);
    form.load(member);
    // end snippet
    return binding;
  }

  static void dialog(
      SwtBinding<Member> binding,
      Shell shell,
      Member member,
      Button ok,
      Button cancel,
      Consumer<Member> save) {
    // snippet: swt-dialog
    binding.dialog(shell, member).ok(ok).cancel(cancel).onCommit(save);
    shell.open();
    // end snippet
  }

  static Optional<Member> edit(Shell owner, Member member) {
    // snippet: swt-edit
    Optional<Member> edited =
        SwtDialogs.edit(
            owner,
            MemberBinder.form(),
            member,
            panel -> panel.replace(MemberBinder.AGE, parent -> new Scale(parent, SWT.NONE)));
    // end snippet
    return edited;
  }
}
