#pragma once

#include <QDialog>

class QDialogButtonBox;
class QTextEdit;

namespace nacre {

/// A headline above lines of plain text that scroll and can be copied.
class ReportDialog : public QDialog
{
public:
    /// With an `acceptText` it offers that and Cancel, and otherwise Close.
    ReportDialog(QWidget* parent, const QString& title, const QString& headline,
                 const QString& acceptText = {});

    void addSection(const QString& title, const QStringList& lines);
    QDialogButtonBox& buttons() const { return *m_buttons; }

private:
    QTextEdit* m_text;
    QDialogButtonBox* m_buttons;
};

} // namespace nacre
