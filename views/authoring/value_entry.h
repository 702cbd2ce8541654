#pragma once

#include "model/dictionaries/entry.h"
#include "views/extension/open_document.h"

#include <QWidget>

class QLineEdit;

namespace nacre {

/// The line in which a new technical value is typed: its name, Tab, the value with its unit, and
/// Tab or Return. Rows from a spreadsheet can be pasted into the name.
class ValueEntry : public QWidget
{
    Q_OBJECT

public:
    ValueEntry(OpenDocument& open, Path submodel);

signals:
    void added();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offerNames();
    void setPicked(const std::optional<dictionaries::Entry>& entry);
    bool addPicked();
    bool addTyped();
    bool addRows(const QList<QStringList>& rows);

    OpenDocument& m_open;
    Path m_submodel;
    QLineEdit* m_name;
    QLineEdit* m_value;
    std::optional<dictionaries::Entry> m_picked; ///< The offer of a dictionary that was taken.
};

} // namespace nacre
