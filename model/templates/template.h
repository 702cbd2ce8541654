#pragma once

#include "model/base/result.h"
#include "model/templates/slot.h"

#include <memory>
#include <mutex>

namespace nacre {

/// A submodel template. Its summary is at hand; the rest is read when first asked for, on any
/// thread.
class Template
{
public:
    struct Summary {
        QString name; ///< Short and unique in the library: "nameplate".
        NodeList titles;
        NodeList descriptions;
        QString version;
        QString id;              ///< What instances get as their templateId.
        QStringList semanticIds; ///< Of the submodels that it guides.
        QString file = {};       ///< Empty for a built-in one.
        bool isListed = true;    ///< False for one that only guides.
        /// The supplemental semanticIds that set it apart from others with its semanticId.
        QStringList distinctions = {};
        /// The key of its term in published.terms; empty for a template that is not there.
        QString published = {};
        QString set = {}; ///< The name of the set that it belongs to, as "battery-passport".

        /// "IDTA 02006". Empty if it has none.
        QString number() const;

        /// `submodel` may be without its elements.
        static Summary of(const QString& name, const Node& submodel);
    };

    /// Gives an environment with the one submodel and its concepts.
    using Loader = std::function<Result<Node>()>;

    Template(Summary summary, Loader loader);

    const Summary& summary() const { return m_summary; }
    const QString& name() const { return m_summary.name; }
    QString title(const QString& language) const;
    QString description(const QString& language) const;

    /// Why the content cannot be read. The template then counts as an empty submodel.
    const std::optional<Failure>& failure() const { return content().failure; }
    const Slot& root() const { return content().tree->root(); }
    const Resolver& concepts() const { return content().concepts; }

private:
    struct Content {
        std::optional<Failure> failure;
        Resolver concepts;
        std::unique_ptr<SlotTree> tree;
    };

    const Content& content() const;

    Summary m_summary;
    Loader m_loader;
    mutable std::once_flag m_loaded;
    mutable Content m_content;
};

using TemplatePtr = std::shared_ptr<const Template>;

/// The supplemental semanticIds of a submodel, except other spellings of its semanticId.
QStringList distinctionsOf(const Node& submodel);

/// For each template submodel of an environment, an environment with just that and its concepts.
/// If none is of kind Template, every submodel counts.
NodeList templateEnvironmentsIn(const Node& environment);
TemplatePtr templateFrom(const Node& templateEnvironment, const QString& file);
/// The templates in an AAS file of any generation; fails if there is none.
Result<QList<TemplatePtr>> readTemplates(const QString& file);

} // namespace nacre
