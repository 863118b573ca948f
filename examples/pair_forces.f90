! Forces between the close pairs of a small suspension.
!
!     gfortran -O2 generated/twosphere_resistance.f90 examples/pair_forces.f90
program pair_forces
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use twosphere_resistance
  implicit none

  integer, parameter :: n = 3
  real(dp), parameter :: pi = acos(-1.0_dp), viscosity = 1, cutoff = 1
  real(dp), parameter :: radius(n) = [1.0_dp, 2.0_dp, 0.5_dp]
  real(dp), parameter :: centre(3, n) = reshape([real(dp) :: 0, 0, 0, 3.01_dp, 0, 0, 0, 1.6_dp, 0], [3, n])
  real(dp), parameter :: velocity(3, n) = reshape([real(dp) :: 1, 0, 0, 0, 0, 0, 0, -1, 0], [3, n])
  type(twosphere_resistance_motion) :: motion
  type(twosphere_resistance_load) :: load(2)
  real(dp) :: drag(3, n), force(3, n), r(3)
  integer :: i, j, status

  ! A pair's load includes each sphere's own Stokes drag, which must count only once.
  drag = -6 * pi * viscosity * spread(radius, 1, 3) * velocity
  force = drag

  do i = 1, n - 1
    do j = i + 1, n
      r = centre(:, j) - centre(:, i)
      if (norm2(r) > radius(i) + radius(j) + cutoff) cycle
      motion%velocity = velocity(:, [i, j])

      call twosphere_resistance_loads(r, radius(i), radius(j), viscosity, motion, load, status)
      if (status /= 0) then
        print *, "pair", i, j, twosphere_resistance_message(status)
        error stop 1
      end if
      force(:, i) = force(:, i) + load(1)%force - drag(:, i)
      force(:, j) = force(:, j) + load(2)%force - drag(:, j)
    end do
  end do
  print "(3f14.6)", force
end program
