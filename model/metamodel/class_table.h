#pragma once

#include "model/metamodel/names.h"
#include "model/metamodel/text_types.h"

#include <span>

namespace nacre {

enum class Shape : std::uint8_t { Text, Object, List };

/// In which versions an attribute must be present.
enum class Need : std::uint8_t { Optional, Required, RequiredIn30 };

/// One attribute of one class.
struct Field {
    Attr attr;
    Shape shape;
    Need need = Need::Optional;
    TextType text = TextType::Any; ///< For Shape::Text.
    Class target = Class::Foreign; ///< For the other shapes; may be abstract.
    Class owner = Class::Foreign;  ///< The class that declares it.
    Version since = Version::V30;  ///< The first version that has it.

    bool isRequired(Version version) const
    {
        return need == Need::Required || (need == Need::RequiredIn30 && version == Version::V30);
    }
};

/// The attributes of the metamodel, inherited ones included, in the order of the XML schema.
std::span<const Field> fieldsOf(Class type);
/// Null if the class has no such attribute. Also finds Attr::Foreign and Attr::Misspellings.
const Field* fieldOf(Class type, Attr attr);

std::span<const Class> basesOf(Class type);
bool isA(Class type, Class base);
bool isAbstract(Class type);
/// Whether JSON names the class in a `modelType` member.
bool hasModelType(Class type);
/// The classes whose nodes may stand where `base` is asked for.
QList<Class> concreteClassesOf(Class base);

} // namespace nacre
