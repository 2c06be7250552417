//! How an expansion finds its variables in the ring. The compiler does it through traits, so an unknown one fails there.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::advice;
use crate::label::Name;
use crate::mention::Mention;
use crate::tokens::{Library, ours_at};

/// Where the position of a variable comes from.
pub enum Position {
    /// This entry of [`Lookups::positions`].
    Fixed(usize),
    /// This entry of [`Lookups::computed`].
    Computed(usize),
}

/// The variables that an expansion uses in one ring.
#[derive(Default)]
pub struct Lookups {
    /// The distinct variables without a computed index.
    pub fixed: Vec<(Name, Vec<Literal>)>,
    pub computed: Vec<Mention>,
    numbers: HashMap<String, usize>,
    /// The name and the rank of each family.
    families: Vec<(Name, usize)>,
}

/// The code that finds the variables.
pub struct Finder<'a> {
    library: &'a Library,
    lookups: &'a Lookups,
    /// Tells the names of this ring's items from those of another's.
    role: &'a str,
}

impl Lookups {
    pub fn add(&mut self, mention: Mention) -> Position {
        let rank = mention.indices.len();
        if rank > 0 && self.family(&mention.name, rank).is_none() {
            self.families.push((mention.name.clone(), rank));
        }
        let Some((text, indices)) = mention.text().zip(mention.literals()) else {
            self.computed.push(mention);
            return Position::Computed(self.computed.len() - 1);
        };
        Position::Fixed(*self.numbers.entry(text).or_insert_with(|| {
            self.fixed.push((mention.name, indices));
            self.fixed.len() - 1
        }))
    }

    fn family(&self, name: &Name, rank: usize) -> Option<usize> {
        self.families.iter().position(|family| family.0.text == name.text && family.1 == rank)
    }

    pub fn has(&self, name: &Name) -> bool {
        self.numbers.contains_key(&name.text)
    }

    /// The place of some variable, if there is one.
    pub fn any(&self) -> Option<Span> {
        self.fixed.first().map(|first| first.0.span).or(self.computed.first().map(|first| first.name.span))
    }

    pub fn finder<'a>(&'a self, library: &'a Library, role: &'a str) -> Finder<'a> {
        Finder { library, lookups: self, role }
    }
}

/// Each lookup gives what it found, and the labels again. Those have no type if it failed, so a lookup that uses them
/// gives no second error.
impl Finder<'_> {
    pub fn labels(&self) -> Ident {
        self.name("labels", 0)
    }

    fn name(&self, kind: &str, number: usize) -> Ident {
        format_ident!("__{}_{kind}{number}", self.role, span = Span::mixed_site())
    }

    /// The statements that come first. They get the labels from `owner`. With `in_turn`, each lookup waits for all
    /// earlier ones, and so do the labels that are left; otherwise only the uses of a family wait, for its first one.
    pub fn preamble(&self, owner: &Ident, in_turn: bool) -> TokenStream {
        let Some(place) = self.lookups.any() else { return TokenStream::new() };
        let (labels, owner) = (self.labels(), Ident::new(&owner.to_string(), ours_at(place)));
        let mut code = quote_spanned!(ours_at(place)=> let #labels = #owner.labels(););
        code.extend(self.lookups.families.iter().enumerate().map(|(number, family)| self.family_items(number, family)));
        let mut is_found = vec![false; self.lookups.families.len()];
        for (number, (name, indices)) in self.lookups.fixed.iter().enumerate() {
            let family = self.lookups.family(name, indices.len());
            if in_turn || family.is_some_and(|family| !std::mem::replace(&mut is_found[family], true)) {
                let lookup = self.fixed(number);
                code.extend(quote!(let #labels = #lookup.1;));
            }
        }
        for (number, mention) in self.lookups.computed.iter().enumerate() {
            let span = ours_at(mention.name.span);
            let (module, family) = (self.module(&mention.name, mention.indices.len()), self.name("family", number));
            let literals = mention.literal_list(self.library.path());
            code.extend(quote_spanned!(span=> let (#family, #labels) = { type __Literals = #literals; #module::family::<__Literals, _>(#labels) };));
        }
        code
    }

    /// An expression for the positions of the fixed variables.
    pub fn positions(&self) -> TokenStream {
        let lookups = (0..self.lookups.fixed.len()).map(|number| self.fixed(number));
        quote!(&[#(#lookups.0),*])
    }

    /// An expression for one position.
    pub fn position(&self, position: &Position) -> TokenStream {
        match *position {
            Position::Fixed(number) => {
                let lookup = self.fixed(number);
                quote!(#lookup.0)
            }
            Position::Computed(number) => {
                let mention = &self.lookups.computed[number];
                let (family, values) = (self.name("family", number), mention.values(self.library));
                quote_spanned!(ours_at(mention.name.span)=> #family.locate(#values))
            }
        }
    }

    fn module(&self, name: &Name, rank: usize) -> Ident {
        let mut module = self.name("module", self.lookups.family(name, rank).unwrap_or(0));
        module.set_span(ours_at(name.span));
        module
    }

    fn fixed(&self, number: usize) -> TokenStream {
        let (name, indices) = &self.lookups.fixed[number];
        let (path, span) = (self.library.path(), ours_at(name.span));
        let labels = Ident::new(&self.labels().to_string(), span);
        if !indices.is_empty() {
            let module = self.module(name, indices.len());
            return quote_spanned!(span=> #module::member::<#(#indices,)* _>(#labels));
        }
        let (bound, membership) = name.membership(self.library, &advice::unknown_variable(name));
        let call = quote_spanned!(span=> __variable::position(#labels));
        // In a module, no name of the user's, such as `diagnostic`, can hide ours.
        quote!(({
            mod __variable {
                #membership
                pub const fn position<L: #bound>(
                    _: ::core::marker::PhantomData<L>,
                ) -> #path::__private::Found<::core::primitive::usize, L::Then, L> {
                    (L::POSITION, ::core::marker::PhantomData)
                }
            }
            #call
        }))
    }

    fn family_items(&self, number: usize, (name, rank): &(Name, usize)) -> TokenStream {
        let (path, module) = (self.library.path(), self.name("module", number));
        let message = advice::unknown_family(name, *rank);
        let (bound, membership) = name.family_membership(self.library, *rank, &message);
        let indices = Vec::from_iter((0..*rank).map(|place| format_ident!("I{place}")));
        let (label, member) = (name.label(path, Span::call_site()), name.member(&indices, path, Span::call_site()));
        let (holds, parameters) = (name.item("HasMembers"), quote!(#(const #indices: ::core::primitive::usize),*));
        quote! {
            mod #module {
                use ::core::marker::PhantomData;
                use #path::__private::{AreIndices, Before, Family, Found, MayHave};
                use #path::bounds::Has;

                #membership

                pub const fn family<Literals: AreIndices<<L::Then as Before<L>>::Type, #label>, L: #bound>(
                    _: PhantomData<L>,
                ) -> Found<Family, L::Then, L> {
                    let () = Literals::CHECKED;
                    (L::FAMILY, PhantomData)
                }

                #message
                pub trait #holds<#parameters> {
                    type Then;
                }

                #[diagnostic::do_not_recommend]
                impl<#parameters, L: MayHave<#member>> #holds<#(#indices),*> for L {
                    type Then = <L::Verdict as Before<L>>::Type;
                }

                pub const fn member<#parameters, L: #holds<#(#indices),*, Then: Has<#member>>>(
                    _: PhantomData<L>,
                ) -> Found<::core::primitive::usize, <L::Then as Has<#member>>::Me, L> {
                    (<L::Then as Has<#member>>::POSITION, PhantomData)
                }
            }
        }
    }
}
