#pragma once

#include "model/dictionaries/dictionary.h"
#include "model/templates/library.h"

namespace nacre::dictionaries {

enum class Sought : std::uint8_t { Properties, Classes, Both };

/// The dictionaries that are at hand. Cheap to copy, and safe to use on any thread.
class Library
{
public:
    Library() = default;
    /// The concepts of the templates are the last dictionary. They are read when first needed.
    explicit Library(QList<Dictionary> dictionaries, const TemplateLibrary& templates = {});

    QList<Dictionary> all() const;
    /// By id in any spelling, or by the code of a class. Of the first dictionary that has that very
    /// version; otherwise the newest version of the first that has any.
    std::optional<Entry> find(const QString& id) const;
    /// By words or by id. The best hit comes first.
    QList<Entry> search(const QString& text, Sought sought, qsizetype limit) const;

private:
    struct TemplateConcepts;

    QList<Dictionary> m_dictionaries;
    std::shared_ptr<TemplateConcepts> m_templates;
};

} // namespace nacre::dictionaries
