#include "views/window/status_labels.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"
#include "views/widgets/background.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QComboBox>

namespace nacre {

StatusLabels::StatusLabels(MainWindow& window)
    : DocumentPanel(window), m_summary(quietLabel()), m_language(new QComboBox)
{
    m_summary->setWordWrap(false);
    m_language->setAccessibleName(Tr::tr("Content language"));
    m_language->setToolTip(
        Tr::tr("The language in which multi-language texts are shown and typed"));
    m_language->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    rowOf({m_summary, m_language}, this)->setSpacing(12);
    connect(m_language, &QComboBox::activated, this, [this] {
        const QString language = m_language->currentData().toString();
        preferences::contentLanguage.set(language);
        for (OpenDocument* each : mainWindow().documents())
            each->setLanguage(language);
    });
    connect(&window, &MainWindow::currentChanged, this, [this](const OpenDocument* current) {
        m_counted = {};
        setVisible(current != nullptr);
    });
    connect(&window, &MainWindow::documentOpened, this, [this](OpenDocument& opened) {
        connect(&opened.document(), &Document::fileStateChanged, this, &StatusLabels::refreshSoon);
    });
}

void StatusLabels::refresh(OpenDocument& current)
{
    const Document& document = current.document();
    if (m_counted.environment.identity() != document.environment().identity()) {
        m_counted = document.snapshot();
        computeFor(
            this,
            [environment = document.environment()] {
                return std::pair(countElements(environment), languagesIn(environment));
            },
            [this](const std::pair<qsizetype, QStringList>& counted) {
                std::tie(m_elements, m_usedLanguages) = counted;
                refreshSoon();
                refreshIfPending();
            });
        return;
    }
    const Dialect& dialect = document.snapshot().dialect;
    QString format = document.origin().format->displayName();
    if (document.origin().format->holdsAttachments)
        format += dialect.syntax == Syntax::Json ? " (JSON)" : " (XML)";
    m_summary->setText(
        Tr::tr("AAS %1 · %2 · Elements: %L3").arg(dialect.versionName(), format).arg(m_elements));
    showLanguages(current.display().language, m_usedLanguages);
}

void StatusLabels::showLanguages(const QString& chosen, const QStringList& used)
{
    QStringList tags = used + QStringList{chosen, "en", "de"};
    tags.removeDuplicates();
    m_language->clear();
    for (const QString& tag : std::as_const(tags))
        m_language->addItem(Tr::tr("Texts: %1").arg(oneLine(tag, 12)), tag);
    m_language->setCurrentIndex(m_language->findData(chosen));
}

} // namespace nacre
