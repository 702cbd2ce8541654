#include "views/pages/child_form.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/editors/field_row.h"
#include "views/editors/node_form.h"
#include "views/editors/tab_order.h"
#include "views/pages/list_table.h"
#include "views/pages/overviews.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

namespace nacre {

namespace {

constexpr qsizetype linesAtFirst = 6;
constexpr qsizetype linesAtATime = 6;
constexpr qsizetype linesPerPage = 80;
constexpr int deepestInline = 8;
constexpr qsizetype mostItemsAsFields = 3;

/// Deep levels share an indent, or the fields would have no room.
int indentAt(int depth)
{
    return std::min(depth, 5) * 10;
}

QList<Attr> valueAttrsOf(const Node& element)
{
    if (element.is(Class::Range))
        return {Attr::Min, Attr::Max};
    return element.is(Class::DataElement) ? QList{Attr::Value} : QList<Attr>();
}

QWidget* linkTo(OpenDocument& open, const Path& element)
{
    const Class type = open.at(element).type();
    QToolButton* button = textButton("kinds/" + (type == Class::Foreign ? "Unknown" : nameOf(type)),
                                     {}, [&open, element] { open.reveal(Path(element)); });
    // Tab goes from value to value; the tree leads to the same places.
    button->setFocusPolicy(Qt::NoFocus);
    makeHeading(button);
    // A long name gives way to a narrow page.
    button->setMinimumWidth(1);
    auto* detail = new ElidedLabel;
    detail->setForegroundRole(QPalette::PlaceholderText);
    auto* line = new QWidget;
    rowOf({button, detail}, line)->setStretchFactor(detail, 1);
    const auto refresh = [&open, element, button, detail] {
        const Node& node = open.at(element);
        button->setText(plainMenuText(formLabelOf(open, element)));
        button->setToolTip(plainToolTip(formLabelOf(open, element)));
        detail->setText(node.is(Class::SubmodelElementList)
                            ? Tr::tr("Entries: %L1").arg(node.list(Attr::Value).size())
                            : oneLine(valueText(node, open.display())));
    };
    refresh();
    QObject::connect(&open, &OpenDocument::refreshed, line, refresh);
    return line;
}

} // namespace

ChildForm::ChildForm(OpenDocument& open, Path container)
    : m_open(open),
      m_container(std::move(container)),
      m_limit(linesPerPage),
      m_layout(columnOf({})),
      m_showMore(textButton("chevron-down", Tr::tr("Show more"), [this] {
          m_limit += linesPerPage;
          refresh();
      }))
{
    m_layout->setSpacing(6);
    QVBoxLayout* column = columnOf({}, this);
    column->addLayout(m_layout);
    QWidget* add = addButtonFor(open, m_container);
    column->addLayout(rowOf({add, m_showMore, nullptr}));
    setFocusProxy(add);
    connect(&m_builder, &QTimer::timeout, this, [this] { buildSome(linesAtATime); });
    connect(&open, &OpenDocument::refreshed, this, &ChildForm::refresh);
    refresh();
}

void ChildForm::collect(const Path& container, int depth, QList<Line>& lines) const
{
    const Node& holder = m_open.at(container);
    for (const Attr list : elementListsOf(holder.type())) {
        for (Step step{list, 0}; step.index < holder.list(list).size() && lines.size() <= m_limit;
             ++step.index) {
            const Node& element = elementAt(holder, step);
            const Path path = elementPath(container, step);
            const QList<Attr> attrs = valueAttrsOf(element);
            for (const Attr attr : attrs)
                lines.append({path, element.lineage(), attr, depth});
            if (!attrs.isEmpty() || !element)
                continue;
            const bool isLongList = element.is(Class::SubmodelElementList)
                                    && element.list(Attr::Value).size() > mostItemsAsFields;
            lines.append(
                {path, element.lineage(), std::nullopt, depth, isLongList && suitsTable(element)});
            if (depth < deepestInline && !isLongList)
                collect(path, depth + 1, lines);
        }
    }
}

void ChildForm::refresh()
{
    QList<Line> lines;
    collect(m_container, 0, lines);
    m_showMore->setHidden(lines.size() <= m_limit);
    lines = lines.mid(0, m_limit);
    const qsizetype same = std::ranges::mismatch(lines, m_lines).in1 - lines.begin();
    while (m_widgets.size() > same) {
        QWidget* stale = m_widgets.takeLast();
        m_layout->removeWidget(stale);
        m_open.dismiss(stale);
    }
    m_lines = lines;
    if (m_widgets.isEmpty()) {
        const int least = NodeForm::labelWidthFor(*this);
        m_labelWidth = least;
        for (const Line& line : std::as_const(m_lines)) {
            const QString label = formLabelOf(m_open, line.element)
                                  + (line.attr == Attr::Value ? " *" : " (Minimum)");
            if (line.attr)
                m_labelWidth = std::max(m_labelWidth, fontMetrics().horizontalAdvance(label)
                                                          + indentAt(line.depth) + 4);
        }
        m_labelWidth = std::min(m_labelWidth, least * 7 / 4);
    }
    buildSome(linesAtFirst);
}

void ChildForm::buildSome(qsizetype count)
{
    for (; count > 0 && m_widgets.size() < m_lines.size(); --count) {
        const Line& line = m_lines[m_widgets.size()];
        QWidget* widget = widgetFor(line);
        widget->setContentsMargins(indentAt(line.depth), 0, 0, 0);
        m_layout->addWidget(widget);
        if (isVisible())
            widget->show();
        m_widgets.append(widget);
        mendTabOrder(this);
    }
    if (m_widgets.size() < m_lines.size())
        m_builder.start();
    else
        m_builder.stop();
}

QWidget* ChildForm::widgetFor(const Line& line) const
{
    if (line.hasTable) {
        auto* whole = new QWidget;
        columnOf({linkTo(m_open, line.element), makeInlineListTable(m_open, line.element)}, whole)
            ->setSpacing(2);
        return whole;
    }
    if (!line.attr)
        return linkTo(m_open, line.element);
    return new FieldRow(Binding(m_open, line.element, *line.attr),
                        {m_labelWidth - indentAt(line.depth), true});
}

bool ChildForm::shows(const Path& element) const
{
    return std::ranges::any_of(m_lines, [&](const Line& line) {
        return line.hasTable ? element != line.element && isWithin(element, line.element)
                             : line.attr && line.element == element;
    });
}

void ChildForm::focusFirstField()
{
    const qsizetype first =
        std::ranges::find_if(m_lines, [](const Line& line) { return line.attr.has_value(); })
        - m_lines.begin();
    buildSome(first + 1 - m_widgets.size());
    if (first < m_widgets.size())
        static_cast<FieldRow*>(m_widgets[first])->editor().reveal({});
    else
        setFocus();
}

} // namespace nacre
