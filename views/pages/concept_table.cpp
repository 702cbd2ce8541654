#include "views/pages/concept_table.h"

#include "model/base/tr.h"
#include "model/metamodel/concept_texts.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QAbstractTableModel>
#include <QHeaderView>

namespace nacre {
namespace {

class ConceptModel final : public QAbstractTableModel
{
public:
    enum Column : std::uint8_t { Name, Unit, Definition, Id };

    explicit ConceptModel(const OpenDocument& open) : m_open(open)
    {
        connect(&open, &OpenDocument::refreshed, this, &ConceptModel::refresh);
        refresh();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_concepts.size());
    }

    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : Id + 1;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        if (role == Qt::DisplayRole)
            return oneLine(textAt(index));
        if (role == Qt::DecorationRole && index.column() == Name)
            return iconOf(Class::ConceptDescription);
        return role == Qt::ToolTipRole ? plainToolTip(oneLine(textAt(index), 1100)) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation, int role) const override
    {
        const QStringList titles{Tr::tr("Name"),
                                 labelOf(Class::DataSpecificationIec61360, Attr::Unit),
                                 labelOf(Class::DataSpecificationIec61360, Attr::Definition),
                                 labelOf(Class::ConceptDescription, Attr::Id)};
        return role == Qt::DisplayRole ? titles.value(section) : QVariant();
    }

private:
    void refresh()
    {
        beginResetModel();
        m_concepts = m_open.environment().list(Attr::ConceptDescriptions);
        endResetModel();
    }

    QString textAt(const QModelIndex& index) const
    {
        const Node& description = m_concepts[index.row()];
        switch (index.column()) {
        case Name:
            return conceptName(description, m_open.display().language);
        case Unit:
            return iec61360Of(description).text(Attr::Unit);
        case Id:
            return description.text(Attr::Id);
        default:
            return conceptDefinition(description, m_open.display().language);
        }
    }

    const OpenDocument& m_open;
    NodeList m_concepts;
};

} // namespace

QWidget* makeConceptTable(OpenDocument& open)
{
    auto* model = new ConceptModel(open);
    QTreeView* view = flatView(Tr::tr("Concepts"), model);
    model->setParent(view);
    view->setFrameShape(QFrame::StyledPanel);

    const int character = view->fontMetrics().averageCharWidth();
    view->header()->resizeSection(ConceptModel::Name, 28 * character);
    view->header()->resizeSection(ConceptModel::Unit, 9 * character);
    view->header()->resizeSection(ConceptModel::Definition, 32 * character);

    QObject::connect(view, &QTreeView::activated, &open, [&open](const QModelIndex& index) {
        open.reveal({{Attr::ConceptDescriptions, index.row()}});
    });
    return view;
}

} // namespace nacre
