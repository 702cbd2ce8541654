#include "views/pages/page.h"

#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "views/editors/file_editors.h"
#include "views/editors/foreign_view.h"
#include "views/editors/mark_list.h"
#include "views/editors/node_form.h"
#include "views/extension/hooks.h"
#include "views/pages/child_form.h"
#include "views/pages/concept_table.h"
#include "views/pages/list_table.h"
#include "views/pages/overviews.h"
#include "views/pages/page_header.h"
#include "views/pages/section.h"
#include "views/previews/preview.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

namespace nacre {

namespace {

/// More would make each keystroke slow, since it changes them all.
constexpr qsizetype mostEditedTogether = 5000;

QList<Path> pathsOf(const QList<SelectedItem>& selection)
{
    QList<Path> paths;
    for (const SelectedItem& selected : selection)
        paths.append(selected.path);
    return paths.isEmpty() ? QList<Path>{Path()} : paths;
}

/// The part that says most about a shell or a concept, relative to it; empty if there is none.
Path subjectOf(const Node& node)
{
    if (node.child(Attr::AssetInformation))
        return {{Attr::AssetInformation}};
    const NodeList& embedded = node.list(Attr::EmbeddedDataSpecifications);
    for (qsizetype index = 0; node.is(Class::ConceptDescription) && index < embedded.size();
         ++index) {
        if (embedded[index]
                .child(Attr::DataSpecificationContent)
                .is(Class::DataSpecificationIec61360))
            return {{Attr::EmbeddedDataSpecifications, index}, {Attr::DataSpecificationContent}};
    }
    return {};
}

/// What must stay the same for a page to stay.
QList<std::uint64_t> structureOf(const Node& environment, const QList<Path>& paths)
{
    const Node& first = environment.at(paths.first());
    QList<std::uint64_t> structure{qHash(subjectOf(first)), suitsTable(first),
                                   first.has(Attr::Foreign)};
    for (const Path& path : paths)
        structure.append(environment.at(path).lineage());
    return structure;
}

/// Takes those that are wanted out of `attrs`.
QList<Attr> take(QList<Attr>& attrs, const std::function<bool(Attr)>& isWanted)
{
    QList<Attr> taken;
    std::ranges::copy_if(attrs, std::back_inserter(taken), isWanted);
    attrs.removeIf(isWanted);
    return taken;
}

QList<Attr> take(QList<Attr>& attrs, const QList<Attr>& wanted)
{
    return take(attrs, [&](Attr attr) { return wanted.contains(attr); });
}

/// Whether the attribute means the same in all the nodes.
bool isShared(const Node& environment, const QList<Path>& paths, Attr attr)
{
    const Field& first = *fieldOf(environment.at(paths.first()).type(), attr);
    return std::ranges::all_of(paths, [&](const Path& path) {
        const Field* field = fieldOf(environment.at(path).type(), attr);
        return field && field->shape == first.shape && field->text == first.text
               && field->target == first.target;
    });
}

} // namespace

Page::Page(OpenDocument& open, const QList<SelectedItem>& selection, QWidget* parent)
    : QWidget(parent),
      m_open(open),
      m_paths(pathsOf(selection)),
      m_structure(structureOf(open.environment(), m_paths)),
      m_layout(new QVBoxLayout(this)),
      m_marks(new MarkList)
{
    m_layout->setContentsMargins(14, 10, 14, 14);
    m_layout->setSpacing(8);
    if (m_paths.first() == Advisor::conceptGroup())
        buildForConcepts();
    else if (m_paths.size() == 1)
        buildForOne();
    else
        buildForSeveral();
    connect(&open, &OpenDocument::adviceChanged, this, &Page::showMarks);
    showMarks();
}

bool Page::fits(const QList<SelectedItem>& selection) const
{
    return pathsOf(selection) == m_paths
           && structureOf(m_open.environment(), m_paths) == m_structure;
}

void Page::buildForOne()
{
    const Path path = m_paths.first();
    const Node node = m_open.at(path);
    m_layout->addWidget(new PageHeader(m_open, path));
    m_layout->addWidget(m_marks);
    for (const auto& makeSection : m_open.hooks().pageSections) {
        if (QWidget* section = makeSection(m_open, path))
            m_layout->addWidget(section);
    }
    if (path.isEmpty())
        m_layout->addWidget(new DocumentOverview(m_open));
    else if (node.is(Class::Referable))
        addAttributes();
    else if (node.is(Class::Reference))
        m_layout->addWidget(NodeForm::nested(m_open, path));
    if (node.has(Attr::Foreign) || node.type() == Class::Foreign)
        m_layout->addWidget(new ForeignView(m_open, path));
    m_layout->addStretch(1);
}

void Page::buildForConcepts()
{
    QLabel* title = plainLabel(Tr::tr("Concepts"));
    makeHeading(title, 1.3);
    m_layout->addWidget(title);
    m_layout->addWidget(quietLabel(Tr::tr("What the elements mean. Double-click one to edit it.")));
    m_layout->addWidget(m_marks);
    m_layout->addWidget(m_content = makeConceptTable(m_open), 1);
}

void Page::addContent()
{
    const Path path = m_paths.first();
    const Node node = m_open.at(path);

    if (const Path subject = subjectOf(node); !subject.isEmpty()) {
        const Class type = node.at(subject).type();
        QList<Attr> attrs = attrsByImportance(type);
        const QList<Attr> rare = take(attrs, [type](Attr attr) { return isRare(type, attr); });
        addForm(path + subject, attrs, rare);
    }
    for (const auto& makeContent : m_open.hooks().pageContents) {
        if ((m_content = makeContent(m_open, path))) {
            m_layout->addWidget(m_content);
            return;
        }
    }
    if (suitsTable(node))
        m_layout->addWidget(m_content = makeListTable(m_open, path));
    else if (!elementListsOf(node.type()).empty())
        m_layout->addWidget(m_children = new ChildForm(m_open, path));
}

void Page::addAttributes()
{
    const Node node = m_open.at(m_paths.first());
    const Class type = node.type();
    QList<Attr> rest = attrsByImportance(type);
    if (node.child(Attr::AssetInformation))
        rest.removeOne(Attr::AssetInformation);
    const QList<Attr> names = take(rest, {Attr::DisplayName, Attr::Description});
    const QList<Attr> qualifiers = take(rest, {Attr::Qualifiers});
    const QList<Attr> extensions = take(rest, {Attr::Extensions});
    const QList<Attr> usual = take(rest, [type](Attr attr) { return !isRare(type, attr); });

    // A plain container is there for its children; anything else for its own attributes.
    const bool childrenLead = node.is(Class::Submodel) || node.is(Class::SubmodelElementCollection)
                              || node.is(Class::SubmodelElementList) || node.is(Class::Operation);

    const bool contentLeads = childrenLead || node.is(Class::ConceptDescription);
    if (contentLeads)
        addContent();
    if (childrenLead)
        addSection("identity", Tr::tr("Name and meaning"), usual);
    else
        addForm(m_paths.first(), usual);
    if (!contentLeads)
        addContent();
    if (node.is(Class::File) || node.is(Class::Blob))
        addPreview();
    addSection("names", Tr::tr("Display name and description"), names);
    addSection("qualifiers", labelOf(type, Attr::Qualifiers), qualifiers);
    addSection("extensions", labelOf(type, Attr::Extensions), extensions);
    addSection("more", Tr::tr("Rarely used"), rest);
}

void Page::buildForSeveral()
{
    QLabel* title = plainLabel(Tr::tr("%L1 selected").arg(m_paths.size()));
    makeHeading(title, 1.3);
    m_layout->addWidget(title);
    m_layout->addWidget(m_marks);
    const Node& environment = m_open.environment();
    const Class type = environment.at(m_paths.first()).type();
    QList<Attr> attrs = m_paths.size() > mostEditedTogether || type == Class::Foreign
                            ? QList<Attr>()
                            : attrsByImportance(type);
    // Names must differ, and nested objects have no common form.
    attrs.removeIf([&](Attr attr) {
        const Field& field = *fieldOf(type, attr);
        const bool isFlat = field.shape == Shape::Text
                            || isA(field.target, Class::AbstractLangString)
                            || (field.shape == Shape::Object && field.target == Class::Reference);
        return attr == Attr::IdShort || attr == Attr::Id || !isFlat
               || !isShared(environment, m_paths, attr);
    });
    m_layout->addWidget(quietLabel(attrs.isEmpty()
                                       ? Tr::tr("These cannot be edited together.")
                                       : Tr::tr("What you set here is set for all of them.")));
    if (!attrs.isEmpty()) {
        m_groups.append({m_paths.first(), attrs, nullptr,
                         new NodeForm(m_open, m_paths, attrs, {}, labelWidth())});
        m_layout->addWidget(m_groups.last().form);
    }
    m_layout->addStretch(1);
}

int Page::labelWidth() const
{
    const Node& node = m_open.at(m_paths.first());
    const Path subject = subjectOf(node);
    return NodeForm::labelWidthFor(
        *this, subject.isEmpty() ? std::nullopt : std::optional(node.at(subject).type()));
}

void Page::addForm(const Path& node, const QList<Attr>& attrs, const QList<Attr>& rare)
{
    m_groups.append(
        {node, attrs + rare, nullptr, new NodeForm(m_open, {node}, attrs, rare, labelWidth())});
    m_layout->addWidget(m_groups.last().form);
}

void Page::addSection(const QString& id, const QString& title, const QList<Attr>& attrs)
{
    if (attrs.isEmpty())
        return;
    const Path path = m_paths.first();
    const qsizetype position = m_groups.size();
    m_groups.append({path, attrs});
    auto* section = new Section(id, [this, position] {
        Group& group = m_groups[position];
        return group.form = new NodeForm(m_open, {group.node}, group.attrs, {}, labelWidth());
    });
    m_groups.last().section = section;
    m_layout->addWidget(section);
    const auto showTitle = [=, this] {
        const Node& node = m_open.at(path);
        const auto count =
            attrs.size() == 1
                ? node.list(attrs.first()).size()
                : std::ranges::count_if(attrs, [&](Attr attr) { return node.has(attr); });
        section->setTitle(count > 0 && id != "identity" ? QString("%1 (%2)").arg(title).arg(count)
                                                        : title);
    };
    showTitle();
    connect(&m_open, &OpenDocument::refreshed, section, showTitle);
    connect(section, &Section::toggled, this, &Page::showMarks);
}

void Page::addPreview()
{
    auto* preview = new Preview({720, 900});
    m_layout->addWidget(preview);
    const auto showPart = [this, preview] {
        const Node& node = m_open.at(m_paths.first());
        const QString& value = node.text(Attr::Value);
        if (node.is(Class::Blob)) {
            preview->setPart(value.isEmpty() ? std::nullopt : std::optional(partOfBlob(node)));
        } else {
            const Attachment* file = m_open.document().package().findByValue(value);
            preview->setPart(file ? std::optional(file->part) : std::nullopt);
        }
    };
    showPart();
    connect(&m_open, &OpenDocument::refreshed, preview, showPart);
}

const Page::Group* Page::groupOf(const Path& field) const
{
    const auto found = std::ranges::find_if(m_groups, [&](const Group& group) {
        return field.size() > group.node.size() && isWithin(field, group.node)
               && group.attrs.contains(field[group.node.size()].attr);
    });
    return found == m_groups.end() ? nullptr : &*found;
}

void Page::showMarks()
{
    QList<Mark> marks = m_paths.size() == 1 ? m_open.marksOf(m_paths.first()) : QList<Mark>();
    // A field that is in view shows its own.
    marks.removeIf([this](const Mark& mark) {
        const Group* group = groupOf(mark.attr ? mark.node / *mark.attr : mark.node);
        return group && mark.attr && (!group->section || group->section->isOpen());
    });
    m_marks->setMarks(marks);
}

bool Page::shows(const Path& node) const
{
    const Path referable = enclosingReferable(m_open.environment(), node);
    return m_paths.contains(referable) || (m_children && m_children->shows(referable))
           || (m_content && isWithin(referable, m_paths.first()));
}

void Page::reveal(const Path& field)
{
    const Group* group = groupOf(field);
    if (!group) {
        focusFirstField();
        return;
    }
    if (group->section)
        group->section->setOpen(true);
    group->form->reveal(field.mid(group->node.size()));
}

void Page::focusFirstField()
{
    if (m_content)
        m_content->setFocus();
    else if (m_children)
        m_children->focusFirstField();
    else if (!m_groups.isEmpty() && m_groups.first().form)
        m_groups.first().form->reveal({});
    else
        focusNextChild();
}

} // namespace nacre
