package dev.formbind.docs.views;

import dev.formbind.Form;
import dev.formbind.annotation.BindTo;
import dev.formbind.annotation.FormView;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;

@SuppressWarnings("serial") // It is never serialised.
// snippet: views-panel
@FormView(value = Member.class, omit = "address.zip")
class MemberPanel extends JPanel {
  final JTextField nameField = new JTextField(20);
  final JSpinner ageSpinner = new JSpinner();
  final JTextField addressCityField = new JTextField(20);

  @BindTo("newsletter")
  final JCheckBox subscribe = new JCheckBox("Send me news");

  Form<Member> edit(Member member) {
    Form<Member> form = MemberBinder.form();
    MemberPanelWiring.bind(this, form); // returns the SwingBinding
    form.load(member);
    return form;
  }
}
// end snippet
