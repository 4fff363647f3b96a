import { BINDINGS } from '../../bindings/index.ts';
import { languageOf } from '../../bindings/languages.ts';
import { MOST_USED, TRAVELLED } from '../../bindings/usage.ts';
import type { ColumnId } from '../../schema/columns.ts';
import type { Column } from '../../schema/model.ts';
import { TRANSLATED_FROM, TRANSLATED_TO } from '../../translate/core.ts';
import { unique } from '../../util/collections.ts';

export interface Origin {
  column: Column;
  label: string;
  /** The columns that its code can be turned into, the usual one first. */
  targets: string[];
  example: string;
}

const CPP_EXAMPLE = `auto *button = new QPushButton("Count");
QSize size = button->sizeHint();
button->resize(size.width() * 3 / 2, size.height());
QObject::connect(button, &QPushButton::clicked, [=] {
    qDebug() << QString("%1 wide").arg(button->width());
});
`;

function pythonExample({ binding }: Column): string {
  const { packageOf } = BINDINGS[binding];
  return `from ${packageOf('QtCore')} import Qt
from ${packageOf('QtWidgets')} import QApplication, QLabel

app = QApplication([])
label = QLabel("Hello")
label.setAlignment(Qt.AlignCenter)
label.show()
app.exec_()
`;
}

function rankOf({ binding }: Column): number {
  return MOST_USED.includes(binding) ? MOST_USED.indexOf(binding) : MOST_USED.length;
}

/** The columns of a site whose code the page can take: C++ is translated, and Python is fixed. */
export function originsAmong(columns: readonly Column[]): Origin[] {
  const plain = columns.filter(({ id, binding }) => id === binding).sort((a, b) => rankOf(a) - rankOf(b));
  const among = (ids: readonly ColumnId[]): string[] =>
    plain.filter(({ binding }) => ids.includes(binding)).map(({ id }) => id);
  const checked = plain.filter((column) => languageOf(column).isChecked && TRANSLATED_TO.includes(column.binding));
  const translated = plain.filter(({ binding }) => TRANSLATED_FROM.includes(binding));
  const portsFrom = (column: Column): string[] => {
    const usual = Object.values(TRAVELLED)
      .flat()
      .filter(([from]) => from === column.binding)
      .map(([, to]) => to);
    const others = checked.filter((each) => each !== column).map(({ id }) => id);
    return unique([...usual.filter((id) => others.includes(id)), ...others]);
  };
  return [
    ...translated.map((column) => ({
      column,
      label: `C++, ${column.label}`,
      targets: among(TRANSLATED_TO),
      example: CPP_EXAMPLE,
    })),
    ...checked.map((column) => ({
      column,
      label: column.label,
      targets: portsFrom(column),
      example: pythonExample(column),
    })),
  ].filter(({ targets }) => targets.length > 0);
}
