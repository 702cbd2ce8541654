#pragma once

#include "views/aid/datapoint_model.h"
#include "views/pages/cell_table.h"

namespace nacre {

/// The table of an interface's datapoints.
class DatapointView : public CellTable
{
public:
    DatapointView(OpenDocument& document, Path assetInterface);

    DatapointModel& datapoints() const { return *m_model; }

    void duplicateRows();

protected:
    Path pathOfRow(int row) const override { return m_model->pathOf(row); }
    void appendRow() override;
    void paste(const QString& clipboardText) override;
    void clear(const QItemSelectionRange& range) override;

private:
    void fitColumns();
    void sortBy(int column);

    Path m_interface;
    DatapointModel* m_model;
};

} // namespace nacre
