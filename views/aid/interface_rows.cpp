#include "views/aid/interface_rows.h"

#include "model/aid/terms.h"
#include "model/base/tr.h"
#include "views/aid/list_import.h"
#include "views/editors/field_row.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace nacre {
namespace {

class InterfaceRows final : public QWidget
{
public:
    InterfaceRows(OpenDocument& open, Path submodel)
        : m_open(open), m_submodel(std::move(submodel)), m_column(columnOf({}, this))
    {
        connect(&open, &OpenDocument::refreshed, this, &InterfaceRows::refresh);
        refresh();
    }

private:
    void refresh()
    {
        QList<std::pair<Path, QString>> interfaces;
        for (const Path& path : aid::interfacesIn(m_open.environment())) {
            if (isWithin(path, m_submodel))
                interfaces.append({path, formLabelOf(m_open, path)});
        }
        if (std::exchange(m_interfaces, interfaces) == interfaces)
            return;
        for (QWidget* row : std::exchange(m_rows, {}))
            m_open.dismiss(row);
        for (const auto& [path, name] : std::as_const(interfaces))
            addRow(path, name);
    }

    void addRow(const Path& path, const QString& name)
    {
        OpenDocument* open = &m_open;
        m_rows.append(new QWidget);
        QLabel* label = plainLabel(oneLine(name, 40));
        label->setWordWrap(false);
        rowOf({label,
               textButton("import", Tr::tr("Import CSV or Excel…"),
                          [open, path] { askAndImportRegisterFile(*open, Path(path)); }),
               textButton("go", Tr::tr("Datapoints"), [open, path] { open->reveal(path); }),
               nullptr},
              m_rows.last());
        m_column->addWidget(m_rows.last());
    }

    OpenDocument& m_open;
    Path m_submodel;
    QVBoxLayout* m_column;
    QList<std::pair<Path, QString>> m_interfaces;
    QWidgetList m_rows;
};

} // namespace

QWidget* makeInterfaceRows(OpenDocument& open, const Path& submodel)
{
    return new InterfaceRows(open, submodel);
}

} // namespace nacre
