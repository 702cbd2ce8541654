#include "views/product/data_sheet.h"

#include "model/base/tr.h"
#include "model/dictionaries/lacking.h"
#include "model/product/names.h"
#include "views/authoring/value_entry.h"
#include "views/editors/shared_dictionaries.h"
#include "views/product/product_page.h"
#include "views/product/sheet_table.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QLineEdit>

namespace nacre {
namespace {

/// With the concepts that only a dictionary has, so that their values show a unit.
product::Source withDictionaries(const product::Source& source,
                                 const dictionaries::Library& library, const Path& submodel)
{
    const auto lacking = dictionaries::lackingConcepts(source.resolver, library, submodel);
    if (lacking.isEmpty())
        return source;
    Transaction scratch(source.snapshot);
    dictionaries::addLackingConcepts(scratch, lacking);
    return product::Source::of(scratch.snapshot(), source.display);
}

class DataSheet : public QWidget
{
public:
    DataSheet(OpenDocument& open, const Path& submodel)
        : m_open(open),
          m_filter(new QLineEdit),
          m_table(new SheetTable(open, Tr::tr("Data sheet"))),
          m_definition(quietLabel())
    {
        m_filter->setPlaceholderText(Tr::tr("Filter by name or value"));
        m_filter->setAccessibleName(m_filter->placeholderText());
        m_filter->setClearButtonEnabled(true);
        auto* entry = new ValueEntry(open, submodel);
        columnOf({m_filter, entry, m_table, m_definition}, this);
        connect(entry, &ValueEntry::added, m_filter, &QLineEdit::clear);
        setFocusProxy(m_filter);
        connect(m_filter, &QLineEdit::textChanged, this, [this] { showRows(); });
        connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this] { showDefinition(); });
        const auto read = [submodel, library = SharedDictionaries::of(open).library()](
                              const product::Source& document) {
            const product::Source source = withDictionaries(document, library, submodel);
            const product::TechnicalData data =
                product::technicalDataOf(source, source.at(submodel));
            return data.properties + data.about;
        };
        followProduct(this, open, submodel, read, [this](const product::Sheet& sheet) {
            m_sheet = sheet;
            showRows();
        });
    }

private:
    void showRows()
    {
        const QString words = m_filter->text().trimmed();
        const product::Sheet rows =
            words.isEmpty() ? m_sheet : product::rowsMatching(m_sheet, words);
        m_table->setSheet(rows);
        m_table->setHidden(rows.isEmpty());
        if (rows.isEmpty())
            m_definition->setText(words.isEmpty() ? Tr::tr("There are no values yet.")
                                                  : Tr::tr("No row has these words."));
        else
            showDefinition();
    }

    void showDefinition()
    {
        const product::Element element = m_table->currentElement();
        const QString definition = product::definitionOf(element.node, m_open.document().resolver(),
                                                         m_open.display().language);
        if (!element)
            m_definition->setText(
                Tr::tr("Select a row to see its definition. Double-click a value to change it."));
        else
            m_definition->setText(definition.isEmpty() ? Tr::tr("The file gives no definition.")
                                                       : oneLine(definition, 600));
    }

    OpenDocument& m_open;
    QLineEdit* m_filter;
    SheetTable* m_table;
    QLabel* m_definition;
    product::Sheet m_sheet;
};

} // namespace

QWidget* makeDataSheet(OpenDocument& open, const Path& submodel)
{
    return new DataSheet(open, submodel);
}

} // namespace nacre
