//! The module handle, and computations on it. These copy what they need first, as in `compute`.

use std::ffi::c_int;
use std::mem::MaybeUninit;
use std::sync::Arc;

use super::arguments::{ensure_room, required, unknown_choice};
use super::boundary::{give, put};
use super::ideal::{IdealHandle, snapshot};
use super::import::copy_size;
use super::options::{OptionsHandle, options_of};
use super::status::{Outcome, Status};
use crate::{Ideal, Module, ModuleOrder, Options, Result};

/// A submodule of a free module, or of a quotient of one, given by generators. Those of a computed
/// module are its reduced Gröbner basis, without the vectors whose leading term is one of the
/// relations'. It never changes, so threads may share it.
pub struct ModuleHandle(Arc<Module>);

/// How the terms of a vector are ordered. In both ways, the first entry is the largest position.
#[repr(C)]
pub enum ModuleOrderCode {
    /// By the ring's order, then by position. This is the faster one.
    TermFirst = 0,
    /// By position, then by the ring's order.
    PositionFirst = 1,
}

/// # Safety
/// Each pointer is null or a live handle.
unsafe fn run(
    module: *const ModuleHandle,
    options: *const OptionsHandle,
    job: impl FnOnce(&Module, &Options) -> Result<Module>,
) -> Outcome<ModuleHandle> {
    // SAFETY: the caller vouches for both, and the references end here.
    let (module, options) =
        unsafe { (required(module.as_ref(), "module")?.0.clone(), options_of(options.as_ref())) };
    ensure_room(module.generators().iter().flatten().map(copy_size).sum())?;
    Ok(ModuleHandle(job(&module, &options)?.into()))
}

/// Makes a submodule of the free module of `rank`, under `order`, a `nondeg_module_order`. The
/// generators of `entries`, zeros included, are the entries of the first vector, then of the second,
/// and so on. If `entries` lies in a quotient ring, the module is over that. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_module_new(
    entries: Option<&IdealHandle>,
    rank: usize,
    order: c_int,
    out: Option<&mut MaybeUninit<*mut ModuleHandle>>,
) -> Status {
    give(out, || {
        let order = match order {
            _ if order == ModuleOrderCode::TermFirst as c_int => ModuleOrder::TermFirst,
            _ if order == ModuleOrderCode::PositionFirst as c_int => ModuleOrder::PositionFirst,
            _ => return Err(unknown_choice("nondeg_module_order", order)),
        };
        let contents = snapshot(entries, "entries")?;
        let (entries, ring) = (contents.ideal(), contents.ring());
        ensure_room(8 * size_of_val(entries.generators()))?;
        let vectors = entries.generators().chunks(rank.max(1)).map(<[_]>::to_vec);
        let relations = Ideal::new(ring, entries.relations().iter().cloned())?;
        let module = Module::new(ring, rank, vectors)?.with_order(order);
        Ok(ModuleHandle(module.over_quotient(&relations)?.into()))
    })
}

/// Makes the subquotient (M + N)/N, where M is `module` and N is `relations`. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_module_modulo(
    module: Option<&ModuleHandle>,
    relations: Option<&ModuleHandle>,
    out: Option<&mut MaybeUninit<*mut ModuleHandle>>,
) -> Status {
    give(out, || {
        let (module, relations) = (required(module, "module")?, required(relations, "relations")?);
        Ok(ModuleHandle(module.0.modulo(&relations.0)?.into()))
    })
}

/// Computes the reduced Gröbner basis. The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_module_groebner_basis(
    module: *const ModuleHandle,
    options: *const OptionsHandle,
    out: Option<&mut MaybeUninit<*mut ModuleHandle>>,
) -> Status {
    // SAFETY: by the contract the handles are null or live.
    give(out, || unsafe { run(module, options, Module::groebner_basis) })
}

/// Computes the saturation of `module` by the ideal `by`. Unless `exponent` is null, it gets the
/// least k for which that is the quotient by the k-th power of `by`. The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_module_saturate(
    module: *const ModuleHandle,
    by: *const IdealHandle,
    options: *const OptionsHandle,
    out: Option<&mut MaybeUninit<*mut ModuleHandle>>,
    exponent: Option<&mut MaybeUninit<u64>>,
) -> Status {
    give(out, || {
        // SAFETY: by the contract the handle is null or live.
        let by = snapshot(unsafe { by.as_ref() }, "by")?;
        let saturate = |module: &Module, options: &Options| {
            let Some(exponent) = exponent else { return module.saturate(&by.ideal(), options) };
            let (saturation, least) = module.saturate_with_exponent(&by.ideal(), options)?;
            exponent.write(least);
            Ok(saturation)
        };
        // SAFETY: by the contract the handles are null or live.
        unsafe { run(module, options, saturate) }
    })
}

/// Computes the quotient of `module` by the ideal `by`. The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_module_quotient(
    module: *const ModuleHandle,
    by: *const IdealHandle,
    options: *const OptionsHandle,
    out: Option<&mut MaybeUninit<*mut ModuleHandle>>,
) -> Status {
    // SAFETY: by the contract the handles are null or live.
    give(out, || unsafe {
        let by = snapshot(by.as_ref(), "by")?;
        run(module, options, |module, options| module.quotient(&by.ideal(), options))
    })
}

/// The entries of the generators, laid out as for `nondeg_module_new`. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_module_entries(
    module: Option<&ModuleHandle>,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || {
        let module = &required(module, "module")?.0;
        ensure_room(16 * module.generators().len() * module.rank())?;
        Ok(Ideal::new(module.ring(), module.generators().iter().flatten().cloned())?.into())
    })
}

/// As `nondeg_ideal_is_proved`, for a module.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_module_is_proved(
    module: Option<&ModuleHandle>,
    out: Option<&mut MaybeUninit<c_int>>,
) -> Status {
    put(out, || Ok(required(module, "module")?.0.is_proved().into()))
}

/// Frees a module.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_module_free(module: Option<Box<ModuleHandle>>) {
    drop(module);
}
