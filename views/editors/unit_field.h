#pragma once

#include "views/extension/open_document.h"

#include <QLineEdit>

namespace nacre {

/// The unit of a property or a range, which stands in its concept. It takes effect when it is left.
class UnitField : public QLineEdit
{
public:
    UnitField(OpenDocument& open, Path element);

protected:
    bool event(QEvent* event) override;

private:
    QString presentUnit() const;
    void apply();

    OpenDocument& m_open;
    Path m_element;
    std::uint64_t m_lineage;
};

} // namespace nacre
