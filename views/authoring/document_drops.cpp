#include "views/authoring/document_drops.h"

#include "model/authoring/new_documents.h"
#include "model/base/tr.h"
#include "model/package/picture.h"
#include "views/actions/file_transfer.h"
#include "views/extension/product_source.h"
#include "views/previews/rendering.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/file_drop.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/company_form.h"
#include "views/window/main_window.h"

#include <QBuffer>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLineEdit>
#include <QMimeDatabase>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QScrollArea>

namespace nacre {
namespace {

using authoring::DocumentDraft;

std::optional<LocalFile> previewOf(const LocalFile& file)
{
    const QImage page =
        renderPart({'/' + file.name, file.contentType, file.content()}, 0, {400, 400}).image;
    const QImage onWhite =
        paintedImage(page.size(), [&](QPainter& painter) { painter.drawImage(0, 0, page); });
    QBuffer jpeg;
    if (onWhite.isNull() || !onWhite.save(&jpeg, "JPEG"))
        return std::nullopt;
    return LocalFile{QFileInfo(file.name).completeBaseName() + "_preview.jpg", "image/jpeg",
                     jpeg.data()};
}

/// A row for each draft, in which the user corrects what was assumed.
class DraftDialog : public QDialog
{
public:
    DraftDialog(QWidget* parent, QList<DocumentDraft>& drafts, const QString& organisation)
        : QDialog(parent),
          m_drafts(drafts),
          m_buttons(dialogButtons(this, Tr::tr("Add"))),
          m_organisation(new QLineEdit(organisation))
    {
        setWindowTitle(Tr::tr("Add Documents"));
        auto* rows = new QWidget;
        auto* grid = new QGridLayout(rows);
        grid->setColumnStretch(0, 1);
        const QStringList headings{Tr::tr("Title"), Tr::tr("Language"), Tr::tr("Version"),
                                   Tr::tr("Class")};
        for (int column = 0; column < headings.size(); ++column)
            grid->addWidget(quietLabel(headings[column]), 0, column);
        for (int index = 0; index < drafts.size(); ++index)
            addRow(*grid, 2 * index + 1, drafts[index], headings);
        grid->setRowStretch(grid->rowCount(), 1);
        auto* scroller = new QScrollArea;
        scroller->setWidgetResizable(true);
        scroller->setWidget(rows);
        scroller->setFocusPolicy(Qt::NoFocus);
        m_organisation->setAccessibleName(Tr::tr("Published by"));
        connect(m_organisation, &QLineEdit::textChanged, this, [this] { check(); });
        QLabel* publisher = plainLabel(m_organisation->accessibleName());
        publisher->setWordWrap(false);
        auto* content = new QWidget;
        columnOf({scroller}, content)->addLayout(rowOf({publisher, m_organisation}));
        layOutDialog(
            *this,
            Tr::tr("Check what Nacre proposes. Each document is entered as released today, in the "
                   "handover documentation, which the shell gets if it has none."),
            content, m_buttons);
        resizeInText(*this, 140, 12 + 4 * static_cast<int>(std::min<qsizetype>(drafts.size(), 6)));
        check();
    }

    QString organisation() const { return m_organisation->text(); }

private:
    QLineEdit* fieldFor(QString& text, int characters = 0)
    {
        auto* field = new QLineEdit(text);
        field->setCursorPosition(0);
        if (characters > 0)
            field->setFixedWidth(fontMetrics().averageCharWidth() * characters);
        connect(field, &QLineEdit::textChanged, this, [this, &text, field] {
            text = field->hasAcceptableInput() ? field->text().trimmed() : QString();
            check();
        });
        return field;
    }

    void addRow(QGridLayout& grid, int row, DocumentDraft& draft, const QStringList& names)
    {
        auto* kind = new QComboBox;
        kind->setPlaceholderText(Tr::tr("Choose a class"));
        for (const product::Term* term : product::Term::under("vdi2770/"))
            kind->addItem(term->label(), term->key.section('/', 1));
        kind->setCurrentIndex(kind->findData(draft.classId));
        connect(kind, &QComboBox::currentIndexChanged, this, [this, &draft, kind] {
            draft.classId = kind->currentData().toString();
            check();
        });
        QLineEdit* language = fieldFor(draft.language, 10);
        language->setValidator(
            new QRegularExpressionValidator(QRegularExpression("[a-z]{2}(-[A-Z]{2})?"), language));
        const QList<QWidget*> cells{fieldFor(draft.title), language, fieldFor(draft.version, 10),
                                    kind};
        for (int column = 0; column < cells.size(); ++column) {
            cells[column]->setAccessibleName(names[column] + ": " + draft.file.name);
            cells[column]->setToolTip(plainToolTip(draft.file.name));
            grid.addWidget(cells[column], row, column);
        }
        grid.addWidget(quietLabel(oneLine(draft.file.name, 60) + ": " + draft.grounds), row + 1, 0,
                       1, -1);
    }

    void check()
    {
        const auto isComplete = [](const DocumentDraft& each) {
            return !QStringList{each.title, each.language, each.version, each.classId}.contains("");
        };
        m_buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(!organisation().trimmed().isEmpty()
                         && std::ranges::all_of(std::as_const(m_drafts), isComplete));
    }

    QList<DocumentDraft>& m_drafts;
    QDialogButtonBox* m_buttons;
    QLineEdit* m_organisation;
};

/// On a shell, the first picture is meant as its picture. Empty if there is none.
QString pictureAmong(const Drop& drop)
{
    if (!drop.target->at(drop.destination.container).is(Class::AssetAdministrationShell))
        return {};
    const QStringList files = drop.files();
    const auto found = std::ranges::find_if(files, [](const QString& path) {
        return QMimeDatabase().mimeTypeForFile(path).name().startsWith("image/");
    });
    return found == files.end() ? QString() : *found;
}

/// The selected handover documentation, or else the selection's shell. Empty if it has none.
Path documentPlaceOf(const OpenDocument& open)
{
    const SelectedItem selected = open.current();
    if (Path submodel = selected.path.mid(0, 1);
        product::kindOf(open.at(submodel)) == product::Kind::Documents)
        return submodel;
    const Path top = (selected.link.isEmpty() ? selected.path : selected.link).mid(0, 1);
    return open.at(top).is(Class::AssetAdministrationShell) ? top : Path();
}

/// A package is meant to be opened.
bool isDocumentDrop(const Drop& drop)
{
    const QStringList files = drop.files();
    if (!drop.target || files.isEmpty())
        return false;
    const Node& node = drop.target->at(drop.destination.container);
    return (node.is(Class::AssetAdministrationShell)
            || product::kindOf(node) == product::Kind::Documents)
           && std::ranges::none_of(files, isPackageName);
}

void performDocumentDrop(const Drop& drop)
{
    QStringList files = drop.files();
    if (const QString picture = pictureAmong(drop); files.removeOne(picture))
        attachFiles(*drop.target, {drop.destination.container}, {picture});
    addDocuments(*drop.target, drop.destination.container, files);
}

} // namespace

void addDocuments(OpenDocument& open, const Path& place, const QStringList& paths)
{
    const QList<LocalFile> files = readAttachments(open, paths);
    if (files.isEmpty())
        return;
    QList<DocumentDraft> drafts =
        runJob(open.widget(), Tr::tr("Add Documents"),
               [&, language = open.display().language](const Progress&) {
                   QList<DocumentDraft> proposed;
                   for (const LocalFile& file : files) {
                       const auto [title, text] =
                           titleAndTextOf({'/' + file.name, file.contentType, file.content()});
                       proposed.append(DocumentDraft::of(file, language, {title, text}));
                   }
                   return proposed;
               });
    const product::Source source = sourceOf(open);
    const QString maker =
        source.textOf(product::Product::around(source, place).fact("fact/manufacturer"));
    DraftDialog dialog(open.widget(), drafts,
                       maker.isEmpty() ? CompanyForm::remembered().name : maker);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const authoring::Author author = authorFor(open);
    open.performAsJob(Tr::tr("Add Documents"),
                      [&, organisation = dialog.organisation()](Transaction& change) {
                          for (DocumentDraft draft : std::as_const(drafts)) {
                              draft.organisation = organisation;
                              draft.preview = previewOf(draft.file);
                              authoring::addDocument(change, place, draft, author);
                          }
                      });
}

void askForDocuments(OpenDocument& open, const Path& place)
{
    addDocuments(open, place, askForFiles(open.widget(), Tr::tr("Add Documents")));
}

void installDocumentDrops(MainWindow& window)
{
    window.commands().add(
        {"insert.documents", Tr::tr("Add Documents…"), Menu::Insert, 40, {}, "attach"},
        [](OpenDocument& open) { askForDocuments(open, documentPlaceOf(open)); },
        [](const OpenDocument& open) { return !documentPlaceOf(open).isEmpty(); });
    // Of equal priorities the first wins, so this goes before the plain attaching of files.
    std::vector<DropHandler>& drops = window.hooks().drops;
    drops.insert(drops.begin(), {DropPriority::AttachFile, isDocumentDrop, performDocumentDrop});
}

} // namespace nacre
