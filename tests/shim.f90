! Gives the Fortran units the C units' signatures, for bindings.py.
module shim
  use, intrinsic :: iso_c_binding
  use twosphere_nearfield
  use twosphere_resistance
  implicit none
contains
  integer(c_int) function shim_nearfield_scalars(xi, lambda, out) bind(c) result(status)
    real(c_double), value :: xi, lambda
    real(c_double), intent(out) :: out(22)
    call twosphere_nearfield_scalars(xi, lambda, out, status)
  end function

  integer(c_int) function shim_nearfield_scalar(index, xi, lambda, out) bind(c) result(status)
    integer(c_int), value :: index
    real(c_double), value :: xi, lambda
    real(c_double), intent(out) :: out
    call twosphere_nearfield_scalar(index + 1, xi, lambda, out, status)
  end function

  integer(c_int) function shim_resistance_scalars(xi, lambda, out) bind(c) result(status)
    real(c_double), value :: xi, lambda
    real(c_double), intent(out) :: out(22)
    call twosphere_resistance_scalars(xi, lambda, out, status)
  end function

  integer(c_int) function shim_resistance_scalar(index, xi, lambda, out) bind(c) result(status)
    integer(c_int), value :: index
    real(c_double), value :: xi, lambda
    real(c_double), intent(out) :: out
    call twosphere_resistance_scalar(index + 1, xi, lambda, out, status)
  end function

  integer(c_int) function shim_nearfield_constants(lambda, out) bind(c) result(status)
    real(c_double), value :: lambda
    real(c_double), intent(out) :: out(22)
    call twosphere_nearfield_constants(lambda, out, status)
  end function

  integer(c_int) function shim_nearfield_coefficients(lambda, out) bind(c) result(status)
    real(c_double), value :: lambda
    real(c_double), intent(out) :: out(4, 22)
    call twosphere_nearfield_coefficients(lambda, out, status)
  end function

  integer(c_int) function shim_resistance_pair_init(memory, lambda) bind(c) result(status)
    real(c_double), value :: lambda
    type(c_ptr), value :: memory
    type(twosphere_resistance_pair), pointer :: pair
    call c_f_pointer(memory, pair)
    call twosphere_resistance_pair_init(pair, lambda, status)
  end function

  integer(c_int) function shim_resistance_pair_scalars(memory, xi, out) bind(c) result(status)
    real(c_double), value :: xi
    real(c_double), intent(out) :: out(22)
    type(c_ptr), value :: memory
    type(twosphere_resistance_pair), pointer :: pair
    call c_f_pointer(memory, pair)
    call twosphere_resistance_pair_scalars(pair, xi, out, status)
  end function

  integer(c_int) function shim_resistance_matrix(r, a1, a2, viscosity, out) bind(c) result(status)
    real(c_double), intent(in) :: r(3)
    real(c_double), value :: a1, a2, viscosity
    real(c_double), intent(out) :: out(22, 22)
    call twosphere_resistance_matrix(r, a1, a2, viscosity, out, status)
  end function

  integer(c_int) function shim_resistance_loads(r, a1, a2, viscosity, given, out) bind(c) result(status)
    real(c_double), intent(in) :: r(3), given(3, 8)
    real(c_double), value :: a1, a2, viscosity
    real(c_double), intent(out) :: out(15, 2)
    type(twosphere_resistance_motion) :: motion
    type(twosphere_resistance_load) :: load(2)
    integer :: i
    motion = twosphere_resistance_motion(given(:, 1:2), given(:, 3:4), given(:, 5), transpose(given(:, 6:8)))
    call twosphere_resistance_loads(r, a1, a2, viscosity, motion, load, status)
    out = reshape([(load(i)%force, load(i)%torque, transpose(load(i)%stresslet), i = 1, 2)], [15, 2])
  end function
end module
