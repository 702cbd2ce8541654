#include "views/editors/reference_picker.h"

#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeView>

namespace nacre {
namespace {

Class targetClassOf(Attr attr)
{
    if (attr == Attr::DerivedFrom)
        return Class::AssetAdministrationShell;
    return attr == Attr::Submodels ? Class::Submodel : Class::Referable;
}

class ReferencePicker final : public QDialog
{
public:
    ReferencePicker(OpenDocument& open, Attr attr, const Node& present)
        : QDialog(open.widget()), m_open(open), m_attr(attr), m_tree(new TreePanel(open))
    {
        setWindowTitle(Tr::tr("Pick a Target"));
        resizeInText(*this, 90, 32);
        m_tree->view().setSelectionMode(QAbstractItemView::SingleSelection);
        m_tree->view().setDragDropMode(QAbstractItemView::NoDragDrop);
        m_tree->view().setFrameShape(QFrame::StyledPanel);
        const bool wantsConcept =
            namesConcept(attr) && open.environment().has(Attr::ConceptDescriptions);
        m_tree->expandRows({QString::number(wantsConcept ? m_tree->model().rowCount() - 1 : 0)});
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("Or an &external id:"), m_outside);
        form->addRow(Tr::tr("&Fragment in the file:"), m_fragment);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_tree, 1);
        layout->addLayout(form);
        layout->addWidget(m_summary);
        layout->addWidget(m_buttons);

        connect(m_tree, &TreePanel::selectionSettled, this, [this] {
            m_outside->clear();
            showResult();
        });
        connect(m_outside, &QLineEdit::textEdited, this, &ReferencePicker::showResult);
        connect(m_fragment, &QLineEdit::textEdited, this, &ReferencePicker::showResult);
        QPushButton* accept = m_buttons->button(QDialogButtonBox::Ok);
        connect(m_tree, &TreePanel::entered, accept, &QPushButton::click);
        connect(&m_tree->view(), &QTreeView::doubleClicked, this,
                [this, accept](const QModelIndex& row) {
                    if (!m_tree->model().hasChildren(row))
                        accept->click();
                });
        start(present);
    }

    Node reference() const
    {
        const Class wanted = targetClassOf(m_attr);
        if (const QString id = m_outside->text().trimmed(); !id.isEmpty())
            return wanted == Class::Referable ? build::externalReference(id)
                                              : build::modelReference({build::key(wanted, id)});
        const Node& target = m_open.at(selectedPath());
        if (!target.is(wanted))
            return {};
        if (target.is(Class::ConceptDescription) && namesConcept(m_attr))
            return build::externalReference(target.text(Attr::Id));
        const Node reference = referenceTo(m_open.environment(), selectedPath());
        if (!holdsFile() || m_fragment->text().isEmpty())
            return reference;
        return reference.withAppended(Attr::Keys,
                                      build::key("FragmentReference", m_fragment->text()));
    }

private:
    Path selectedPath() const { return m_tree->selection().value(0).path; }

    bool holdsFile() const
    {
        return m_open.at(selectedPath()).is(Class::File)
               || m_open.at(selectedPath()).is(Class::Blob);
    }

    void start(const Node& present)
    {
        if (const std::optional<Path> target = m_open.document().resolver().resolve(present))
            m_tree->select(*target);
        else if (!isModelReference(present))
            m_outside->setText(firstKeyValue(present));
        const NodeList& keys = present.list(Attr::Keys);
        if (!keys.isEmpty() && keys.last().text(Attr::Type) == u"FragmentReference")
            m_fragment->setText(keys.last().text(Attr::Value));
        showResult();
        m_tree->startFiltering();
    }

    void showResult()
    {
        const Node result = reference();
        m_fragment->setEnabled(holdsFile() && m_outside->text().isEmpty());
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(static_cast<bool>(result));
        const QString target = m_outside->text().trimmed().isEmpty()
                                   ? idShortPathOf(m_open.environment(), selectedPath())
                                   : referenceText(result);
        m_summary->setText(result ? oneLine(target) : hint());
    }

    QString hint() const
    {
        const Class wanted =
            namesConcept(m_attr) ? Class::ConceptDescription : targetClassOf(m_attr);
        return wanted == Class::Referable ? Tr::tr("Select a target in the tree.")
                                          : Tr::tr("Select a target: %1.").arg(labelOf(wanted));
    }

    OpenDocument& m_open;
    Attr m_attr;
    TreePanel* m_tree;
    QLineEdit* m_outside = new QLineEdit;
    QLineEdit* m_fragment = new QLineEdit;
    QLabel* m_summary = quietLabel();
    QDialogButtonBox* m_buttons = dialogButtons(this, Tr::tr("Use"));
};

} // namespace

bool namesConcept(Attr attr)
{
    return QList{Attr::SemanticId,
                 Attr::SupplementalSemanticIds,
                 Attr::SemanticIdListElement,
                 Attr::ReferredSemanticId,
                 Attr::IsCaseOf,
                 Attr::ValueId,
                 Attr::UnitId}
        .contains(attr);
}

Node pickReference(OpenDocument& open, Attr attr, const Node& present)
{
    ReferencePicker picker(open, attr, present);
    return picker.exec() == QDialog::Accepted ? picker.reference() : Node();
}

} // namespace nacre
