#pragma once

#include "model/authoring/new_product.h"

class QFormLayout;
class QLineEdit;

namespace nacre {

/// The rows of a form in which the user's company is entered. They begin with what was remembered.
class CompanyForm
{
public:
    /// `name` is the caller's, since some forms require it.
    CompanyForm(QFormLayout& form, QLineEdit* name);

    /// Without its logo.
    static authoring::Company remembered();
    /// Reads the logo, and remembers the entries. Nothing after a failure, which the user has been
    /// told.
    std::optional<authoring::Company> accept() const;

private:
    QHash<QString, QLineEdit*> m_fields; ///< By their keys in the setting.
};

} // namespace nacre
