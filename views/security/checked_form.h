#pragma once

#include "model/base/result.h"
#include "views/widgets/banner.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace nacre {

/// A form that stays open, and says why, until its `finish` succeeds.
class CheckedForm : public QDialog
{
public:
    CheckedForm(QWidget* parent, const QString& title, const QString& explanation,
                const QString& acceptText);

    QFormLayout& form() const { return *m_form; }
    QDialogButtonBox& buttons() const { return *m_buttons; }

    QLineEdit* addLine(const QString& label, QLineEdit::EchoMode mode, QWidget* beside = nullptr);
    bool run(std::function<Result<>()> finish);
    void accept() override;

private:
    QFormLayout* m_form = new QFormLayout;
    Banner* m_error = new Banner(Tone::Error, {});
    QDialogButtonBox* m_buttons;
    std::function<Result<>()> m_finish;
};

} // namespace nacre
