#include "views/security/checked_form.h"

#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

namespace nacre {

CheckedForm::CheckedForm(QWidget* parent, const QString& title, const QString& explanation,
                         const QString& acceptText)
    : QDialog(parent), m_buttons(dialogButtons(this, acceptText))
{
    setWindowTitle(title);
    auto* layout = new QVBoxLayout(this);
    layout->addStrut(fontMetrics().averageCharWidth() * 75);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(plainLabel(explanation));
    layout->addLayout(m_form);
    layout->addWidget(m_error);
    m_error->hide();
}

QLineEdit* CheckedForm::addLine(const QString& label, QLineEdit::EchoMode mode, QWidget* beside)
{
    auto* line = new QLineEdit;
    line->setEchoMode(mode);
    line->setAccessibleName(label);
    m_form->addRow(label, beside ? rowOf({line, beside}) : rowOf({line}));
    connect(line, &QLineEdit::textChanged, m_error, &QWidget::hide);
    return line;
}

bool CheckedForm::run(std::function<Result<>()> finish)
{
    m_finish = std::move(finish);
    // Only now, so that the buttons follow the fields in the tab order.
    layout()->addWidget(m_buttons);
    return exec() == Accepted;
}

void CheckedForm::accept()
{
    if (const Result<> finished = m_finish(); finished) {
        QDialog::accept();
    } else if (!finished.failure().cancelled) {
        m_error->setMessage(Tone::Error, finished.failure().message());
        m_error->show();
    }
}

} // namespace nacre
