package dev.formbind.javafx.control;

import dev.formbind.adapter.Widgets.Named;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.control.Accordion;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import org.jspecify.annotations.Nullable;

/**
 * Walks what an application has built. Containers are asked directly: they may have no skin yet.
 */
public final class Tree {
  private Tree() {}

  /** The nodes and menu items under a root that have an id. */
  public static List<Named<Object>> namedIn(Node root) {
    List<Named<Object>> found = new ArrayList<>();
    for (Object widget : descendants(root)) {
      add(((Styleable) widget).getId(), widget, found);
    }
    return found;
  }

  /** The entries of a namespace. */
  public static List<Named<Object>> namedIn(Map<String, ?> namespace) {
    List<Named<Object>> found = new ArrayList<>();
    namespace.forEach((name, widget) -> add(name, widget, found));
    return found;
  }

  /** The controls in an object's fields, inherited ones included. */
  public static List<Named<Object>> fieldsOf(Object controller) {
    List<Named<Object>> found = new ArrayList<>();
    // A controller may be a pane or a dialog itself, whose own fields are none of our business.
    for (Class<?> type = controller.getClass();
        type != null && !type.getName().startsWith("javafx.");
        type = type.getSuperclass()) {
      for (java.lang.reflect.Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          add(field.getName(), read(field, controller), found);
        }
      }
    }
    return found;
  }

  private static @Nullable Object read(java.lang.reflect.Field field, Object controller) {
    try {
      field.setAccessible(true);
      return field.get(controller);
    } catch (InaccessibleObjectException | IllegalAccessException e) {
      throw new IllegalArgumentException(
          "Cannot read the fields of "
              + field.getDeclaringClass().getName()
              + ". Add \"opens "
              + field.getDeclaringClass().getPackageName()
              + " to dev.formbind.javafx;\" to its module, or bind the loader's namespace.",
          e);
    }
  }

  private static void add(@Nullable String name, @Nullable Object widget, List<Named<Object>> to) {
    boolean caption = widget instanceof Label label && label.getLabelFor() != null;
    if (name != null && widget != null && !caption) {
      to.add(new Named<>(name, widget));
    }
  }

  /** A node or menu item, and all that it holds. */
  static Set<Object> descendants(Object root) {
    Set<Object> all = new LinkedHashSet<>();
    all.add(root);
    for (Object child : childrenOf(root)) {
      if (child != null) {
        all.addAll(descendants(child));
      }
    }
    return all;
  }

  private static List<?> childrenOf(Object widget) {
    if (widget instanceof TabPane pane) {
      return pane.getTabs().stream().map(Tab::getContent).toList();
    } else if (widget instanceof ScrollPane pane) {
      return Collections.singletonList(pane.getContent());
    } else if (widget instanceof TitledPane pane) {
      return Arrays.asList(pane.getGraphic(), pane.getContent());
    } else if (widget instanceof Accordion accordion) {
      return accordion.getPanes();
    } else if (widget instanceof SplitPane pane) {
      return pane.getItems();
    } else if (widget instanceof ToolBar bar) {
      return bar.getItems();
    } else if (widget instanceof ButtonBar bar) {
      return bar.getButtons();
    } else if (widget instanceof MenuBar bar) {
      return bar.getMenus();
    } else if (widget instanceof Menu menu) {
      return menu.getItems();
    } else if (widget instanceof MenuButton button) {
      return button.getItems();
    } else if (widget instanceof SubScene scene) {
      return List.of(scene.getRoot());
    } else if (widget instanceof Labeled labeled) {
      return Collections.singletonList(labeled.getGraphic());
    }
    // What a control's skin has made is not the application's.
    return widget instanceof Parent parent && !(widget instanceof javafx.scene.control.Control)
        ? parent.getChildrenUnmodifiable()
        : List.of();
  }
}
