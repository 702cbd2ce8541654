#include "views/aid/list_import.h"

#include "model/base/tr.h"
#include "model/document/actions/attaching.h"
#include "views/common/dialogs.h"
#include "views/common/file_jobs.h"
#include "views/common/notices.h"
#include "views/common/open_document.h"
#include "views/common/plain_text.h"
#include "views/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace nacre {
namespace {

class MappingDialog final : public QDialog
{
public:
    MappingDialog(QWidget* parent, aid::RegisterList list, aid::Protocol protocol)
        : QDialog(parent), m_list(std::move(list)), m_protocol(protocol)
    {
        setWindowTitle(Tr::tr("Import Datapoints"));
        m_header->setAccessibleName(Tr::tr("Row with the headings"));
        m_header->setRange(0, static_cast<int>(std::min<qsizetype>(m_list.rows.size(), 99)));
        m_header->setSpecialValueText(Tr::tr("none"));
        m_header->setValue(static_cast<int>(m_list.header) + 1);
        m_preview->setAccessibleName(Tr::tr("Preview"));
        m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_preview->verticalHeader()->hide();
        m_preview->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        QLabel* label = plainLabel(m_header->accessibleName());
        label->setWordWrap(false);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(Tr::tr("Choose above each column what it holds.")));
        layout->addLayout(rowOf({label, m_header, nullptr}));
        layout->addWidget(m_preview);
        layout->addWidget(m_buttons);
        connect(m_header, &QSpinBox::valueChanged, this, &MappingDialog::showList);
        showList();
        resizeInText(*this, 150, 32);
    }

    QList<QStringList> records() const { return m_list.records(); }

    QList<aid::Column> columns() const
    {
        QList<aid::Column> chosen;
        for (int column = 0; column < m_preview->columnCount(); ++column)
            chosen.append(
                aid::columnsOf(m_protocol)
                    .value(static_cast<QComboBox*>(m_preview->cellWidget(0, column))->currentIndex()
                           - 1));
        return chosen;
    }

private:
    void showList()
    {
        constexpr qsizetype mostRows = 50;
        constexpr qsizetype mostColumns = 200;
        m_list.header = m_header->value() - 1;
        const QList<aid::Column> guessed = m_list.guessColumns(m_protocol).mid(0, mostColumns);
        const QList<QStringList> all = records();
        const QList<QStringList> shown = all.mid(0, mostRows);
        m_preview->clear();
        m_preview->setColumnCount(static_cast<int>(guessed.size()));
        m_preview->setRowCount(static_cast<int>(shown.size()) + 1);
        for (int column = 0; column < guessed.size(); ++column) {
            const QString heading = oneLine(
                m_list.rows.value(m_list.header).value(column, QString::number(column + 1)), 40);
            m_preview->setHorizontalHeaderItem(column, new QTableWidgetItem(heading));
            auto* box = new QComboBox;
            box->setAccessibleName(heading);
            box->addItem(Tr::tr("Leave out"), QString());
            for (const aid::Column& each : aid::columnsOf(m_protocol))
                box->addItem(each.title, each.id);
            box->setCurrentIndex(std::max(box->findData(guessed[column].id), 0));
            m_preview->setCellWidget(0, column, box);
            for (int row = 0; row < shown.size(); ++row)
                m_preview->setItem(row + 1, column,
                                   new QTableWidgetItem(oneLine(shown[row].value(column), 40)));
        }
        m_preview->resizeColumnsToContents();
        m_buttons->button(QDialogButtonBox::Ok)
            ->setText(Tr::tr("Import Rows (%L1)").arg(all.size()));
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!all.isEmpty());
    }

    aid::RegisterList m_list;
    aid::Protocol m_protocol;
    QSpinBox* m_header = new QSpinBox;
    QTableWidget* m_preview = new QTableWidget;
    QDialogButtonBox* m_buttons = dialogButtons(this, {});
};

} // namespace

void importRegisterList(OpenDocument& open, const Path& assetInterface, aid::RegisterList list)
{
    QList<Notice> notices = list.notices;
    MappingDialog dialog(open.widget(), std::move(list), aid::protocolOf(open.at(assetInterface)));
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QList<aid::Column> columns = dialog.columns();
    QList<QStringList> records = dialog.records();
    notices += aid::dropRowsWithoutAddress(records, columns);
    announceNotices(open, Tr::tr("The list is imported, with remarks."), notices);
    open.performAsJob(Tr::tr("Import datapoints"), [&](Transaction& change) {
        aid::fillDatapoints(change, assetInterface,
                            aid::datapointsOf(change.at(assetInterface)).size(), columns, records);
    });
}

void importRegisterFile(OpenDocument& open, const Path& assetInterface, const QString& file)
{
    const aid::Protocol protocol = aid::protocolOf(open.at(assetInterface));
    const auto read = [&](const Progress&) {
        const Result<LocalFile> local = LocalFile::read(file);
        const auto list = local ? aid::RegisterList::read(local->bytes, protocol) : local.failure();
        return list ? list : list.failure().inFile(file);
    };
    if (const auto list = runOpening(open.widget(), file, read))
        importRegisterList(open, assetInterface, *list);
}

} // namespace nacre
