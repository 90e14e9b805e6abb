"""The widget for one option of a source."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSpinBox, QWidget

from patviewer.model.language import tr
from patviewer.sources.kinds import Option


class OptionEditor:
    """A list, a check box, a number or a line, as the option calls for."""

    def __init__(self, option: Option[Any], value: Any) -> None:
        self.option = option
        self.widget, self.value = _widget_for(option, value)
        self.widget.setAccessibleName(tr(option.label))
        self.label = "" if isinstance(self.widget, QCheckBox) else tr(option.label)


def _widget_for(option: Option[Any], value: Any) -> tuple[QWidget, Callable[[], Any]]:
    when_empty = option.when_empty and tr(option.when_empty)
    if option.choices:
        choices = dict(option.choices)
        if value not in choices.values():  # written into the file by hand
            choices[str(value)] = value
        values, choice = list(choices.values()), QComboBox()
        choice.addItems(list(choices))
        choice.setCurrentIndex(values.index(value))
        return choice, lambda: values[choice.currentIndex()]
    if isinstance(value, bool):
        box = QCheckBox(tr(option.label))
        box.setChecked(value)
        return box, box.isChecked
    if isinstance(value, int):
        number = QSpinBox(maximum=option.maximum, suffix=option.unit and f" {option.unit}")
        number.setSpecialValueText(when_empty)
        number.setValue(max(min(value, option.maximum), 0))
        return number, number.value
    line = QLineEdit(value, placeholderText=when_empty)
    return line, lambda: line.text().strip()
