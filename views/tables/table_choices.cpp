#include "views/tables/table_choices.h"

#include "model/base/tr.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

namespace nacre {

TableChoices::TableChoices(const QStringList& sheets)
{
    rowOf({}, this);
    m_sheet = addChoice(Tr::tr("Sheet"), QStringList(Tr::tr("Automatic")) + sheets);
    m_decimal =
        addChoice(Tr::tr("Decimal sign"),
                  {Tr::tr("Please choose"), Tr::tr("Point: 1,234.5"), Tr::tr("Comma: 1.234,5")});
    m_dates = addChoice(Tr::tr("Dates"), {Tr::tr("Please choose"), Tr::tr("Day first: 31/12/2026"),
                                          Tr::tr("Month first: 12/31/2026")});
    static_cast<QHBoxLayout*>(layout())->addStretch();
    m_sheet->parentWidget()->setHidden(sheets.size() < 2);
    ask(false, false);
}

QComboBox* TableChoices::addChoice(const QString& name, const QStringList& items)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(items);
    QLabel* label = plainLabel(name);
    label->setWordWrap(false);
    auto* pair = new QWidget;
    rowOf({label, box}, pair);
    layout()->addWidget(pair);
    connect(box, &QComboBox::currentIndexChanged, this, &TableChoices::changed);
    return box;
}

QString TableChoices::sheet() const
{
    return m_sheet->currentIndex() > 0 ? m_sheet->currentText() : QString();
}

tables::Conventions TableChoices::conventions() const
{
    return {static_cast<tables::DecimalSign>(m_decimal->currentIndex()),
            static_cast<tables::DateOrder>(m_dates->currentIndex())};
}

void TableChoices::setChoices(const QString& sheet, tables::Conventions conventions)
{
    const QSignalBlocker blocker(this);
    m_sheet->setCurrentIndex(std::max(m_sheet->findText(sheet), 0));
    m_decimal->setCurrentIndex(static_cast<int>(conventions.decimal));
    m_dates->setCurrentIndex(static_cast<int>(conventions.dates));
}

void TableChoices::ask(bool forDecimalSign, bool forDateOrder)
{
    m_decimal->parentWidget()->setVisible(forDecimalSign || m_decimal->currentIndex() > 0);
    m_dates->parentWidget()->setVisible(forDateOrder || m_dates->currentIndex() > 0);
}

QTreeWidget* previewList(const QString& name, const QStringList& headings)
{
    auto* list = new QTreeWidget;
    list->setAccessibleName(name);
    list->setHeaderLabels(headings);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setAlternatingRowColors(true);
    list->setTextElideMode(Qt::ElideMiddle);
    return list;
}

RemarksView::RemarksView()
{
    setAccessibleName(Tr::tr("Remarks"));
    setReadOnly(true);
    setTabChangesFocus(true);
    setMaximumHeight(fontMetrics().height() * 8);
    hide();
}

void RemarksView::showRemarks(const QList<Failure>& faults, const QList<Notice>& notices)
{
    constexpr qsizetype mostLines = 500;
    QStringList lines;
    for (const Failure& fault : faults)
        lines.append(fault.message());
    for (const Notice& notice : notices)
        lines.append(notice.message);
    setPlainText(bulletList(lines, mostLines));
    setHidden(lines.isEmpty());
}

} // namespace nacre
