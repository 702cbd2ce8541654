#include "views/aid/list_import.h"

#include "model/aid/list_columns.h"
#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "views/extension/edit_job.h"
#include "views/extension/file_jobs.h"
#include "views/extension/notices.h"
#include "views/extension/open_document.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace nacre {
namespace {

/// Each item is a text and its data.
QComboBox* listChoice(const QString& name, const QList<std::pair<QString, QString>>& items)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    for (const auto& [text, data] : items)
        box->addItem(text, data);
    return box;
}

QWidget* withCaption(QWidget* field)
{
    auto* pair = new QWidget;
    QLabel* label = plainLabel(field->accessibleName());
    label->setWordWrap(false);
    columnOf({label, field}, pair);
    return pair;
}

class MappingDialog final : public QDialog
{
public:
    MappingDialog(QWidget* parent, aid::RegisterList list)
        : QDialog(parent), m_list(std::move(list))
    {
        setWindowTitle(Tr::tr("Import Datapoints"));
        m_header->setAccessibleName(Tr::tr("Row with the headings"));
        m_header->setSpecialValueText(Tr::tr("none"));
        m_preview->setAccessibleName(Tr::tr("Preview"));
        m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_preview->verticalHeader()->hide();
        m_preview->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        m_remarks->setAccessibleName(Tr::tr("Remarks"));
        m_remarks->setReadOnly(true);
        m_remarks->setTabChangesFocus(true);
        QHBoxLayout* choices =
            rowOf({withCaption(m_header),
                   withCaption(m_list.sheet.isEmpty() ? encodingChoice() : sheetChoice())});
        if (isModbus()) {
            choices->addWidget(withCaption(numberingChoice()));
            choices->addWidget(withCaption(functionChoice()));
        }
        choices->setSpacing(fontMetrics().height());
        choices->addStretch();
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(choices);
        layout->addWidget(plainLabel(Tr::tr("Choose above each column what it holds.")));
        layout->addWidget(m_preview, 3);
        layout->addLayout(m_types);
        layout->addWidget(m_remarks, 1);
        layout->addWidget(m_buttons);
        connect(m_header, &QSpinBox::valueChanged, this, [this](int row) {
            m_list.setHeader(row - 1);
            showList();
        });
        showList();
        resizeInText(*this, 150, 40);
    }

    const aid::RegisterList& list() const { return m_list; }

private:
    static constexpr qsizetype mostRows = 50;
    static constexpr qsizetype mostColumns = 200;

    bool isModbus() const { return m_list.protocol == aid::Protocol::Modbus; }
    /// What goes on the wire stands before the list's own columns.
    int firstListColumn() const { return isModbus() ? 1 : 0; }

    QComboBox* encodingChoice()
    {
        QComboBox* box = listChoice(Tr::tr("Encoding"),
                                    {{Tr::tr("Automatic"), {}},
                                     {"UTF-8", "UTF-8"},
                                     {Tr::tr("Western (Windows-1252)"), "windows-1252"},
                                     {Tr::tr("Central European (Windows-1250)"), "windows-1250"},
                                     {Tr::tr("Cyrillic (Windows-1251)"), "windows-1251"},
                                     {Tr::tr("Chinese (GBK)"), "GBK"},
                                     {Tr::tr("Japanese (Shift-JIS)"), "Shift-JIS"},
                                     {Tr::tr("Korean (CP949)"), "CP949"}});
        connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
            const Result<> decoded = m_list.readAgain(box->currentData().toString(), {});
            m_encodingFault = decoded ? QString() : decoded.failure().message();
            showList();
        });
        return box;
    }

    QComboBox* sheetChoice()
    {
        QComboBox* box = listChoice(Tr::tr("Sheet"), {});
        box->addItems(m_list.sheets);
        box->setCurrentText(m_list.sheet);
        connect(box, &QComboBox::currentTextChanged, this, [this](const QString& name) {
            if (m_list.readAgain({}, name))
                showList();
        });
        return box;
    }

    QComboBox* numberingChoice()
    {
        QComboBox* box = listChoice(Tr::tr("Numbering"), {{Tr::tr("The first register is 1"), {}},
                                                          {Tr::tr("The first register is 0"), {}},
                                                          {Tr::tr("Modicon (30001, 40001)"), {}}});
        const auto choose = [this](int index) {
            m_list.numbering = static_cast<aid::Numbering>(index);
            showPlan();
        };
        // Picking the preset item answers the question too.
        connect(box, &QComboBox::activated, this, choose);
        connect(box, &QComboBox::currentIndexChanged, this, choose);
        return box;
    }

    QComboBox* functionChoice()
    {
        QComboBox* box =
            listChoice(Tr::tr("Rows without a function"), {{Tr::tr("Leave open"), {}},
                                                           {Tr::tr("Holding registers"), "3"},
                                                           {Tr::tr("Input registers"), "4"},
                                                           {Tr::tr("Coils"), "1"},
                                                           {Tr::tr("Discrete inputs"), "2"}});
        connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
            m_list.function = box->currentData().toString();
            showPlan();
        });
        return box;
    }

    QComboBox* meaningChoice(int column)
    {
        QList<aid::Column> meanings = aid::meaningsOf(m_list.protocol);
        meanings.prepend({{}, Tr::tr("Leave out"), {}});
        if (m_list.columns[column].part >= aid::Column::Part::Term)
            meanings.append(m_list.columns[column]);
        QComboBox* box = listChoice(m_list.headingOf(column), {});
        for (const aid::Column& each : std::as_const(meanings))
            box->addItem(each.title, each.id);
        connect(box, &QComboBox::currentIndexChanged, this, [this, column, meanings](int index) {
            m_list.setMeaning(column, meanings.value(index));
            showPlan();
            showTypeChoices();
        });
        return box;
    }

    QComboBox* typeChoice(const QString& word)
    {
        QComboBox* box = listChoice(word.isEmpty() ? Tr::tr("Rows without a type")
                                                   : Tr::tr("Type “%1”").arg(oneLine(word, 16)),
                                    {{Tr::tr("Leave open"), {}}});
        for (const char* type : {"int16", "uint16", "int32", "uint32", "int64", "uint64", "float32",
                                 "float64", "bool", "string"})
            box->addItem(type, QString(type));
        box->setCurrentIndex(std::max(box->findData(m_list.types.value(word.toLower())), 0));
        connect(box, &QComboBox::currentIndexChanged, this, [this, box, word](int index) {
            if (index == 0)
                m_list.types.remove(word.toLower());
            else
                m_list.types.insert(word.toLower(), box->currentData().toString());
            showPlan();
        });
        return box;
    }

    void showTypeChoices()
    {
        constexpr int perLine = 6;
        while (const std::unique_ptr<QLayoutItem> item{m_types->takeAt(0)})
            retire(item->widget());
        for (int place = 0; const QString& word : m_unknownTypes.mid(0, qsizetype{2} * perLine)) {
            m_types->addWidget(withCaption(typeChoice(word)), place / perLine, place % perLine);
            ++place;
        }
        m_types->setColumnStretch(perLine, 1);
    }

    void showList()
    {
        const QSignalBlocker blocker(m_header);
        m_header->setRange(0, static_cast<int>(std::min<qsizetype>(m_list.table.rows.size(), 99)));
        m_header->setValue(static_cast<int>(m_list.header) + 1);
        const QList<QStringList> shown = m_list.records().mid(0, mostRows);
        const auto width = static_cast<int>(std::min(m_list.columns.size(), mostColumns));
        m_preview->clear();
        m_preview->setColumnCount(firstListColumn() + width);
        m_preview->setRowCount(static_cast<int>(shown.size()) + 1);
        if (isModbus())
            m_preview->setHorizontalHeaderItem(0, new QTableWidgetItem(Tr::tr("On the wire")));
        for (int column = 0; column < width; ++column) {
            const int place = firstListColumn() + column;
            m_preview->setHorizontalHeaderItem(
                place, new QTableWidgetItem(oneLine(m_list.headingOf(column), 40)));
            m_preview->setCellWidget(0, place, meaningChoice(column));
            for (int row = 0; row < shown.size(); ++row)
                m_preview->setItem(row + 1, place,
                                   new QTableWidgetItem(oneLine(shown[row].value(column), 40)));
        }
        showPlan();
        showTypeChoices();
        m_preview->resizeColumnsToContents();
    }

    void showPlan()
    {
        const aid::ListPlan plan = aid::planImport(m_list);
        m_unknownTypes = plan.unknownTypes;
        for (int place = firstListColumn(); place < m_preview->columnCount(); ++place) {
            auto* box = static_cast<QComboBox*>(m_preview->cellWidget(0, place));
            const QSignalBlocker blocker(box);
            box->setCurrentIndex(
                std::max(box->findData(m_list.columns[place - firstListColumn()].id), 0));
        }
        for (int row = 0; isModbus() && row < std::min(plan.rows.size(), mostRows); ++row) {
            const aid::ListRow& planned = plan.rows.at(row);
            const QString leftOut = Tr::tr("left out");
            m_preview->setItem(
                row + 1, 0,
                new QTableWidgetItem(planned.fault.isEmpty() ? planned.request : leftOut));
        }
        m_preview->resizeColumnToContents(0);
        QStringList remarks;
        for (const Notice& notice : plan.notices)
            remarks.append(notice.message);
        m_remarks->setPlainText(m_encodingFault.isEmpty() ? remarks.join('\n') : m_encodingFault);
        QPushButton* accept = m_buttons->button(QDialogButtonBox::Ok);
        accept->setText(Tr::tr("Import Rows (%L1)").arg(plan.importedRows()));
        accept->setEnabled(plan.importedRows() > 0 && m_encodingFault.isEmpty());
    }

    aid::RegisterList m_list;
    QString m_encodingFault;
    QStringList m_unknownTypes;
    QSpinBox* m_header = new QSpinBox;
    QTableWidget* m_preview = new QTableWidget;
    QGridLayout* m_types = new QGridLayout;
    QPlainTextEdit* m_remarks = new QPlainTextEdit;
    QDialogButtonBox* m_buttons = dialogButtons(this, {});
};

} // namespace

void importRegisterList(OpenDocument& open, const Path& assetInterface, aid::RegisterList list)
{
    MappingDialog dialog(open.widget(), std::move(list));
    if (dialog.exec() != QDialog::Accepted)
        return;
    QList<Notice> notices;
    const auto addRows = [&](Transaction& change, const Progress&) {
        notices = aid::importList(change, assetInterface, dialog.list());
    };
    if (!runEditJob(open, Tr::tr("Import datapoints"), addRows))
        return;
    if (open.current().path != assetInterface)
        open.reveal(assetInterface);
    announceNotices(open, Tr::tr("The list is imported, with remarks."), notices);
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

void askAndImportRegisterFile(OpenDocument& open, const Path& assetInterface)
{
    importRegisterFile(open, assetInterface,
                       askForFile(open.widget(), Tr::tr("Import Datapoints"), tableFilter()));
}

} // namespace nacre
