! The Fortran unit's neighbour list, which lists.c times beside its own.
integer(c_int) function fortran_list(min_gap, cutoff, beyond, count, pairs, r, spheres, radii, u, w, force, torque) &
  bind(c) result(status)
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  use twosphere_lubrication
  implicit none
  real(c_double), value :: min_gap, cutoff
  integer(c_int), value :: beyond, count, spheres
  integer(c_int), intent(in) :: pairs(2, count)
  real(c_double), intent(in) :: r(3, count), radii(spheres), u(3, spheres), w(3, spheres)
  real(c_double), intent(inout) :: force(3, spheres), torque(3, spheres)
  type(twosphere_lubrication_law) :: law
  call twosphere_lubrication_law_init(law, 1d0, min_gap, cutoff, beyond, status)
  call twosphere_lubrication_add_forces(law, count, pairs, r, spheres, radii, u, w, force, torque, status)
end function
