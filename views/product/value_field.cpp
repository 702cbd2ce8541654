#include "views/product/value_field.h"

#include "views/editors/field_editor.h"
#include "views/editors/mark_list.h"
#include "views/editors/tab_order.h"
#include "views/product/product_page.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPainter>
#include <QRegularExpression>

namespace nacre {
namespace {

/// A label wraps only between words, and would cut off a long code or link.
QString wrappable(QString text)
{
    static const QRegularExpression longRun(R"((\w{12})(?=\w{12}))");
    return text.replace(longRun, QStringLiteral("\\1\u200b"));
}

} // namespace

ValueField::ValueField(OpenDocument& open, Path element, const QString& name)
    : m_open(open), m_element(std::move(element)), m_label(plainLabel()), m_marks(new MarkList)
{
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::IBeamCursor);
    m_label->setContentsMargins(3, 3, 3, 3);
    m_label->setMinimumWidth(1);
    m_label->setAttribute(Qt::WA_TransparentForMouseEvents);
    columnOf({m_label, m_marks}, this)->setSpacing(0);
    connect(&open, &OpenDocument::refreshed, this, &ValueField::refresh);
    connect(&open, &OpenDocument::adviceChanged, this, &ValueField::refresh);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        // The editor's own menus and dialogs are other windows.
        if (m_editor && now && now->window() == window() && !isAncestorOf(now))
            endEditing();
    });
    refresh();
}

void ValueField::makeTitle(double scale)
{
    m_isTitle = true;
    makeHeading(m_label, scale);
    refresh();
}

void ValueField::refresh()
{
    const product::Source source = sourceOf(m_open);
    const product::Element element = source.at(m_element);
    if (!element.node.is(Class::DataElement))
        return;
    const QString text = source.textOf(element);
    const Guide guide = m_open.guideFor(m_element);
    const QString unit = source.unitOf(element);
    constexpr qsizetype longest = 600;
    QString hint = m_isTitle ? accessibleName() : QString(u'–');
    if (guide.isRequired)
        hint += " *";
    m_label->setText(text.isEmpty() ? hint
                                    : wrappable(oneLine(text + ' ' + unit, longest).trimmed()));
    m_label->setForegroundRole(text.isEmpty() ? QPalette::PlaceholderText : QPalette::Text);
    setToolTip(plainToolTip((accessibleName() + '\n' + guide.help).trimmed()));
    // Warnings would crowd a page that is made for reading, so they wait for the editor.
    QList<Mark> marks = m_open.marksOf(m_element);
    marks.removeIf([this](const Mark& mark) {
        return mark.attr != Attr::Value || (!m_editor && mark.tone != Tone::Error);
    });
    m_marks->setMarks(marks);
}

void ValueField::focusInEvent(QFocusEvent*)
{
    if (!m_editor)
        beginEditing();
}

void ValueField::beginEditing()
{
    if (!m_open.at(m_element).is(Class::DataElement) || m_open.at(m_element).is(Class::Range)) {
        m_open.reveal(Path(m_element));
        return;
    }
    const Binding binding(m_open, m_element, Attr::Value);
    const EditorKind kind = editorKindOf(binding);
    m_editor =
        createEditor(kind == EditorKind::Translations ? EditorKind::Translation : kind, binding);
    m_editor->setGuide(m_open.guideFor(m_element));
    m_editor->setFont(m_label->font());
    static_cast<QBoxLayout*>(layout())->insertWidget(0, m_editor);
    m_editor->show();
    m_label->hide();
    mendTabOrder(this);
    m_editor->reveal({});
    // Or Shift+Tab would come back here, and never leave.
    setFocusPolicy(Qt::NoFocus);
    refresh();
}

void ValueField::endEditing()
{
    layout()->removeWidget(m_editor);
    m_open.dismiss(std::exchange(m_editor, nullptr));
    m_label->show();
    setFocusPolicy(Qt::StrongFocus);
    mendTabOrder(this);
    refresh();
}

void ValueField::paintEvent(QPaintEvent*)
{
    if (m_editor || !underMouse())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawRoundedRect(QRectF(m_label->geometry()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
}

} // namespace nacre
