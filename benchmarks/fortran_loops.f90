! The Fortran units' loops, which timing.c times beside its own.
module fortran_loops
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  use twosphere_nearfield, only: twosphere_nearfield_scalars
  use twosphere_resistance
  implicit none
  type(twosphere_resistance_pair) :: pair
  real(c_double) :: R(22)
  integer :: status
contains
  real(c_double) function fortran_nearfield(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    total = 0
    do i = 1, n
      call twosphere_nearfield_scalars(xi(i), lambda(i), R, status)
      total = total + R(22)
    end do
  end function

  real(c_double) function fortran_resistance(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    total = 0
    do i = 1, n
      call twosphere_resistance_scalars(xi(i), lambda(i), R, status)
      total = total + R(22)
    end do
  end function

  real(c_double) function fortran_pair_init(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    do i = 1, n
      call twosphere_resistance_pair_init(pair, lambda(i), status)
    end do
    total = status * xi(1)
  end function

  real(c_double) function fortran_pair(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    total = lambda(1)
    do i = 1, n
      call twosphere_resistance_pair_scalars(pair, xi(i), R, status)
      total = total + R(22)
    end do
  end function
end module
