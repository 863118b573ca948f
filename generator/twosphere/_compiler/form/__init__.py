"""The neutral form: kernels, tables, declarations and their plan, which know no language."""
