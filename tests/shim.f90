! Gives the Fortran procedures with derived types their C signatures. shim.py writes the others.
module shim
  use, intrinsic :: iso_c_binding
  use twosphere_lubrication
  use twosphere_resistance
  use twosphere_wall
  implicit none
contains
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

  integer(c_int) function shim_resistance_solve_motion(r, a1, a2, viscosity, min_gap, given, out) bind(c) result(status)
    real(c_double), intent(in) :: r(3), given(3, 8)
    real(c_double), value :: a1, a2, viscosity
    type(c_ptr), value :: min_gap
    real(c_double), intent(out) :: out(15, 2)
    real(c_double), pointer :: least ! A null pointer is an absent argument.
    type(twosphere_resistance_forcing) :: forcing
    type(twosphere_resistance_response) :: found(2)
    integer :: i
    least => null()
    if (c_associated(min_gap)) call c_f_pointer(min_gap, least)
    forcing = twosphere_resistance_forcing(given(:, 1:2), given(:, 3:4), given(:, 5), transpose(given(:, 6:8)))
    call twosphere_resistance_solve_motion(r, a1, a2, viscosity, forcing, found, status, least)
    out = reshape([(found(i)%velocity, found(i)%angular_velocity, found(i)%stresslet, i = 1, 2)], [15, 2])
  end function

  integer(c_int) function shim_lubrication_pair_init(memory, a1, a2, viscosity, min_gap, cutoff) bind(c) result(status)
    real(c_double), value :: a1, a2, viscosity, min_gap, cutoff
    type(c_ptr), value :: memory
    type(twosphere_lubrication_pair), pointer :: pair
    call c_f_pointer(memory, pair)
    call twosphere_lubrication_pair_init(pair, a1, a2, viscosity, min_gap, cutoff, status)
  end function

  integer(c_int) function shim_lubrication_pair_forces(memory, r, u1, w1, u2, w2, out) bind(c) result(status)
    real(c_double), intent(in) :: r(3), u1(3), w1(3), u2(3), w2(3)
    real(c_double), intent(out) :: out(3, 3)
    type(c_ptr), value :: memory
    type(twosphere_lubrication_pair), pointer :: pair
    call c_f_pointer(memory, pair)
    call twosphere_lubrication_pair_forces(pair, r, u1, w1, u2, w2, out, status)
  end function

  integer(c_int) function shim_wall_loads(r, a, viscosity, first, second, shear, out) bind(c) result(status)
    real(c_double), intent(in) :: r(3), first(3), second(3), shear(3)
    real(c_double), value :: a, viscosity
    real(c_double), intent(out) :: out(15)
    type(twosphere_wall_load) :: found
    call twosphere_wall_loads(r, a, viscosity, first, second, shear, found, status)
    out = [found%force, found%torque, found%stresslet]
  end function

  integer(c_int) function shim_wall_motion(r, a, viscosity, first, second, shear, out) bind(c) result(status)
    real(c_double), intent(in) :: r(3), first(3), second(3), shear(3)
    real(c_double), value :: a, viscosity
    real(c_double), intent(out) :: out(15)
    type(twosphere_wall_response) :: found
    call twosphere_wall_motion(r, a, viscosity, first, second, shear, found, status)
    out = [found%velocity, found%angular_velocity, found%stresslet]
  end function
end module
