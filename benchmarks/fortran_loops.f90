! The Fortran units' loops, which timing.c times beside its own.
module fortran_loops
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  use twosphere_lubrication
  use twosphere_nearfield, only: twosphere_nearfield_scalars
  use twosphere_resistance
  use twosphere_wall, only: twosphere_wall_scalars
  implicit none
  ! These mirror timing.c, which fills the arrays.
  integer, parameter :: points = 50000, vector_count = 1024
  real(c_double), parameter :: one = 1, min_gap = 1d-6, cutoff = 1
  real(c_double), bind(c) :: offsets(3, points), close_offsets(3, points), fixed_offsets(3, points)
  real(c_double), bind(c) :: vectors(3, 4, 0:vector_count - 1)
  integer(c_int), bind(c) :: beyond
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

  real(c_double) function fortran_loads(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    type(twosphere_resistance_motion) :: motion
    type(twosphere_resistance_load) :: loads(2)
    integer :: i
    motion%velocity = vectors(:, :2, 0)
    motion%flow_gradient(1, 2) = 1
    total = xi(1) + lambda(1)
    do i = 1, n
      call twosphere_resistance_loads(offsets(:, i), one, lambda(i), one, motion, loads, status)
      total = total + loads(2)%force(1)
    end do
  end function

  real(c_double) function fortran_mobility(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    total = xi(1) + lambda(1)
    do i = 1, n
      call twosphere_resistance_mobility_scalars(xi(i), lambda(i), R, status)
      total = total + R(22)
    end do
  end function

  real(c_double) function fortran_wall(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    total = xi(1) + lambda(1)
    do i = 1, n
      call twosphere_wall_scalars(xi(i), R, status)
      total = total + R(11)
    end do
  end function

  real(c_double) function fortran_forces(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    integer :: i
    total = xi(1) + lambda(1)
    do i = 1, n
      associate (v => vectors(:, :, iand(i, vector_count - 1)))
        call twosphere_lubrication_forces_beyond(close_offsets(:, i), one, lambda(i), one, min_gap, cutoff, &
          v(:, 1), v(:, 2), v(:, 3), v(:, 4), beyond + 1, R, status)
      end associate
      total = total + R(9)
    end do
  end function

  real(c_double) function fortran_pair_forces(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    type(twosphere_lubrication_pair) :: prepared
    integer :: i
    call twosphere_lubrication_pair_init_beyond(prepared, one, 2 * one, one, min_gap, cutoff, beyond + 1, status)
    total = xi(1) + lambda(1)
    do i = 1, n
      associate (v => vectors(:, :, iand(i, vector_count - 1)))
        call twosphere_lubrication_pair_forces(prepared, fixed_offsets(:, i), &
          v(:, 1), v(:, 2), v(:, 3), v(:, 4), R, status)
      end associate
      total = total + R(9)
    end do
  end function

  real(c_double) function fortran_film_forces(n, xi, lambda) bind(c) result(total)
    integer(c_int), value :: n
    real(c_double), intent(in) :: xi(n), lambda(n)
    type(twosphere_lubrication_film), save :: films(0:vector_count - 1)
    logical, save :: ready = .false.
    integer :: i
    do i = 1, merge(0, vector_count, ready)
      call twosphere_lubrication_film_init(films(i - 1), close_offsets(:, i), one, lambda(i), one, min_gap, cutoff, 1, status)
    end do
    ready = .true.
    total = xi(1)
    do i = 1, n
      associate (v => vectors(:, :, iand(i, vector_count - 1)))
        call twosphere_lubrication_film_forces(films(iand(i, vector_count - 1)), &
          v(:, 1), v(:, 2), v(:, 3), v(:, 4), R, status)
      end associate
      total = total + R(9)
    end do
  end function
end module
